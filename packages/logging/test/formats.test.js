import { writeFileSync } from 'node:fs';
import { parse } from 'node:path';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { threadId } from 'node:worker_threads';
import { NeedleError } from '@needle/core';
import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import { memoryLogs } from './support/memory-logs.js';
import { useTemporaryFolder } from './support/temporary-folder.js';

const NOW = new Date(2026, 2, 4, 5, 6, 7, 89);
const hostileText = fc.string({
  unit: fc.oneof(fc.constantFrom(...'\n\r\x1b\x9b\x85\u2028\u202e\0"\\%'), fc.string({ unit: 'binary', maxLength: 1 })),
});
const CONTROL = /(?!\t)[\p{Cc}\u2028\u2029\u202e]/u;

function lineFor(defaultMessageFormat, options, ...args) {
  const { log, lines } = memoryLogs({ defaultMessageFormat, ...options });
  log.info(...(args.length > 0 ? args : ['hello']));
  return lines[0];
}

describe('message formats', () => {
  const folder = useTemporaryFolder();
  let clock;
  beforeEach(() => (clock = sinon.useFakeTimers({ now: NOW, toFake: ['Date'] })));
  afterEach(() => sinon.restore());

  for (const [format, line] of [
    [undefined, `[INFO ] ${NOW.toISOString()} -- app.db: hello`],
    ['%c', 'db'],
    ['%C', 'app.db'],
    ['%d', NOW.toISOString()],
    ['%m', 'hello'],
    ['%p', 'INFO'],
    ['%t', String(threadId)],
    ['%P', parse(process.argv[1]).name],
    ['%$', String(process.pid)],
    ['a%nb', 'a\nb'],
    ['%m%n', 'hello'],
    ['100%%m', '100%m'],
    ['%7m|%-7m|%2m', '  hello|hello  |hello'],
    ['%.3m|%5.2m|%-5.2C|%.m|', 'hel|   he|ap   ||'],
    ['%03t', String(threadId).padStart(3, '0')],
  ]) {
    it(`write ${format ?? 'the default'}`, () => expect(lineFor(format)).to.equal(line));
  }

  it("name the caller's file, line, function and location", async () => {
    const file = folder.path('my (app).mjs');
    writeFileSync(file, 'export function save(log) {\n  log.info("x");\n}');
    const { log, lines } = memoryLogs({ defaultMessageFormat: '%F|%L|%M|%l' });
    (await import(pathToFileURL(file))).save(log);
    expect(lines).to.deep.equal([`${file}|2|save|${file}:2:7`]);
  });

  it('tell a path with a parenthesis from the name of a function', () => {
    const file = folder.path('my (copy).cjs');
    writeFileSync(file, 'const list = (...all) => all;\nmodule.exports = list((log) => log.info("x"));');
    const { log, lines } = memoryLogs({ defaultMessageFormat: '%F|%M' });
    const [anonymous] = createRequire(import.meta.url)(file);
    anonymous(log);
    expect(lines).to.deep.equal([`${file}|<anonymous>`]);
  });

  it('look at the stack only when the format asks for the caller', () => {
    const capture = sinon.spy(Error, 'captureStackTrace');
    lineFor(undefined);
    expect(capture.callCount).to.equal(0);
    lineFor('%F %L');
    expect(capture.callCount).to.equal(1);
  });

  it('write the date by a strftime pattern, as the clock moves', () => {
    const { log, lines } = memoryLogs({ defaultMessageFormat: '%d', defaultDateFormat: '%d %b %Y %H:%M:%S.%L' });
    log.info('');
    clock.tick(1);
    log.info('');
    expect(lines).to.deep.equal(['04 Mar 2026 05:06:07.089', '04 Mar 2026 05:06:07.090']);
  });

  it('give a line or a clear error for any pattern', () => {
    const piece = fc.oneof(fc.constantFrom(...'%%%%-0.19cCdmpFLMltP$n'), fc.string({ unit: 'binary', maxLength: 1 }));
    const property = fc.property(
      fc.string({ unit: piece, minLength: 1 }),
      fc.string({ unit: piece }),
      (format, date) => {
        let line;
        try {
          line = lineFor(format, { defaultDateFormat: `${date}.` });
        } catch (error) {
          expect(error).to.be.instanceOf(NeedleError);
          expect(error.message).to.match(/"defaultMessageFormat" (has ".+" at character \d+, which|must be text)/s);
          return;
        }
        expect(line).to.be.a('string');
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('keep line ends, terminal escapes and % in a message as text', () => {
    expect(lineFor('%m', {}, 'a\r\n[FATAL] \x1b[2J %s %n %%', 1)).to.equal('a\\r\\n[FATAL] \\u001b[2J %s %n %% 1');
  });

  it('let no control character through, from a name, a message, a key or an error', () => {
    const property = fc.property(hostileText, fc.constantFrom('%c %C %m', 'json'), (text, defaultMessageFormat) => {
      const { logs, lines } = memoryLogs({ defaultMessageFormat });
      logs.get(text).info(text, { [text]: Symbol(text) }, new Error(text));
      expect(lines).to.have.length(1);
      expect(lines[0]).not.to.match(CONTROL);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  describe('json', () => {
    const recordFor = (...args) => JSON.parse(lineFor('json', {}, ...args));

    it('has fixed fields in a fixed order, whatever the date format', () => {
      expect(lineFor('JSON', { defaultDateFormat: '%Y' })).to.equal(
        `{"time":"${NOW.toISOString()}","level":"info","name":"app.db","pid":${process.pid},"message":"hello"}`,
      );
    });

    it('gives back any message exactly', () => {
      const property = fc.property(fc.oneof(hostileText, fc.string()), (text) => recordFor(text).message === text);
      fc.assert(property, { seed: 1, numRuns: 300 });
    });

    it('keeps details as data, apart from the fixed fields', () => {
      const record = recordFor('saved', { level: 'fatal', id: 7n, ratio: NaN, password: 'x', tags: new Set(['a']) });
      expect(record.level).to.equal('info');
      expect(record.details).to.eql({ level: 'fatal', id: '7', ratio: 'NaN', password: '[redacted]', tags: ['a'] });
      expect(recordFor('pair', 1, 2).details).to.deep.equal([1, 2]);
    });

    it('gives an error its own field, with its stack and cause', () => {
      const error = Object.assign(new RangeError('boom', { cause: new Error('root') }), { code: 'E_BOOM' });
      const record = recordFor('failed', { id: 1 }, error);
      expect(record.error).to.include({ name: 'RangeError', message: 'boom', stack: error.stack, code: 'E_BOOM' });
      expect([record.error.cause.message, record.details]).to.deep.equal(['root', { id: 1 }]);
      expect(recordFor(error)).to.deep.include({ message: 'RangeError: boom', error: record.error });
    });
  });
});
