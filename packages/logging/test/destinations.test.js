import { Console } from 'node:console';
import { createWriteStream, readFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { createRegistry, NeedleError } from '@needle/core';
import { forwardTo, LogFactory, logging } from '@needle/logging';
import { expect } from 'chai';
import pino from 'pino';
import sinon from 'sinon';
import { memoryDevice, memoryLogs } from './support/memory-logs.js';
import { useTemporaryFolder } from './support/temporary-folder.js';

describe('destinations', () => {
  const folder = useTemporaryFolder();
  afterEach(() => sinon.restore());

  it('get one whole line with each write', () => {
    const device = { write: sinon.fake() };
    memoryLogs({ device }).log.info('a');
    expect(device.write.args).to.deep.equal([['a\n']]);
  });

  it('have closed when the registry is disposed', async () => {
    const file = folder.path('stream.log');
    const slow = { ...memoryDevice(), close: () => setImmediate().then(() => (slow.isClosed = true)) };
    for (const device of [createWriteStream(file), slow]) {
      const registry = createRegistry().use(logging({ device, defaultMessageFormat: '%m' }));
      for (let line = 0; line < 1000; line++) registry.logFor('app').info('x');
      await registry.dispose();
    }
    expect([readFileSync(file, 'utf8').length, slow.isClosed]).to.deep.equal([2000, true]);
  });

  it('change with writeTo, for existing loggers, closing the one before', () => {
    const first = { ...memoryDevice(), close: sinon.fake() };
    const last = memoryDevice();
    const { logs, log } = memoryLogs({ device: first });
    logs.writeTo(first);
    logs.configure({ rollKeep: 3 });
    log.info('one');
    expect(first.close.callCount).to.equal(0);
    logs.writeTo(folder.path('app.log'));
    log.info('two');
    logs.writeTo(last);
    log.info('three');
    expect([first.lines, folder.lines(), last.lines]).to.deep.equal([['one'], ['two'], ['three']]);
    expect(first.close.callCount).to.equal(1);
    expect(() => logs.writeTo(undefined)).to.throw(NeedleError, 'a device or a file name');
  });

  it('are closed once', () => {
    const device = { write() {}, close: sinon.fake() };
    const { logs } = memoryLogs({ device });
    logs.close();
    logs.close();
    expect(device.close.callCount).to.equal(1);
  });

  it('may be a sink, which gets redacted records', () => {
    sinon.useFakeTimers({ now: 1234, toFake: ['Date'] });
    const sink = sinon.fake();
    new LogFactory({ sink }).get('db').warn('a\nb', { token: 't' });
    const record = { time: 1234, level: 'warn', name: 'db', message: 'a\nb', details: { token: '[redacted]' } };
    expect(sink.args).to.deep.equal([[record]]);
  });

  const full = new Error('ENOSPC');
  for (const [kind, options] of Object.entries({
    'a device that throws': () => ({ device: { write: sinon.fake.throws(full) } }),
    'a device that rejects': () => ({ device: { write: sinon.fake.rejects(full) } }),
    'a stream that fails': () => ({ device: new Writable({ write: (_text, _encoding, done) => done(full) }) }),
    'a sink that throws': () => ({ sink: sinon.fake.throws(full) }),
    'a sink that rejects': () => ({ sink: sinon.fake.rejects(full) }),
  })) {
    it(`report ${kind} once`, async () => {
      const onError = sinon.fake();
      const log = new LogFactory({ ...options(), onError }).get('a');
      for (const line of ['a', 'b', 'c']) {
        log.info(line);
        await setImmediate();
      }
      expect(onError.args.map(([error]) => error.cause)).to.deep.equal([full]);
    });
  }

  it('fall back to the console when onError throws', () => {
    const warn = sinon.stub(console, 'warn');
    memoryLogs({ device: { write: sinon.fake.throws(full) }, onError: sinon.fake.throws('again') }).log.info('a');
    sinon.assert.calledOnceWithMatch(warn, 'Cannot write to the log device (ENOSPC)');
  });

  it('do not feed themselves when they log', () => {
    const write = sinon.fake(() => log.info('writing'));
    const { log } = memoryLogs({ device: { write } });
    log.info('a');
    expect(write.callCount).to.equal(1);
  });
});

describe('forwardTo', () => {
  function throughPino(options) {
    const records = [];
    const logger = pino(
      { base: { name: 'shop' }, timestamp: false, ...options },
      { write: (line) => records.push(JSON.parse(line)) },
    );
    return { records, log: new LogFactory({ sink: forwardTo(logger) }).get('app.db') };
  }

  it("passes each level to pino, within pino's own level", () => {
    const { log, records } = throughPino({ level: 'info' });
    for (const level of ['debug', 'info', 'warn', 'error', 'fatal']) log[level](level);
    const expected = Object.entries({ info: 30, warn: 40, error: 50, fatal: 60 });
    expect(records).to.deep.equal(expected.map(([msg, level]) => ({ level, name: 'shop', logger: 'app.db', msg })));
  });

  it('gives pino the message as it is, redacted details, and an error that it knows', () => {
    const { log, records } = throughPino();
    const error = Object.assign(new RangeError('boom'), { token: 't' });
    log.error('100%% %s', { id: 1, password: 'p' }, error);
    expect(records[0]).to.deep.include({ msg: '100%% %s', details: { id: 1, password: '[redacted]' } });
    expect(records[0].err).to.include({ type: 'RangeError', message: 'boom', stack: error.stack, token: '[redacted]' });
  });

  it('gives a console one safe line, with fatal as error', () => {
    const [out, err] = [memoryDevice(), memoryDevice()];
    const stream = (device) => new Writable({ write: (text, _, done) => (device.write(String(text)), done()) });
    const log = new LogFactory({ sink: forwardTo(new Console(stream(out), stream(err))) }).get('db');
    log.info('%s %%\n', { id: 1 });
    log.fatal('down');
    expect([out.lines, err.lines]).to.deep.equal([['db: %s %%\\n {"id":1}'], ['db: down']]);
  });

  it('refuses what is not a logger', () => {
    expect(() => forwardTo(pino)).to.throw(NeedleError, 'no "debug" method');
    expect(() => forwardTo()).to.throw(NeedleError);
  });
});
