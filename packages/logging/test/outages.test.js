import { readFileSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { LogFactory } from '@needle/logging';
import { expect } from 'chai';
import sinon from 'sinon';
import { runChild } from './support/child.js';
import { useTemporaryFolder } from './support/temporary-folder.js';

describe('a destination that fails more than once', () => {
  afterEach(() => sinon.restore());

  /** Writes a line for each outcome, which is an error's message or `ok`. Returns the messages that were reported. */
  async function reportsFor(outcomes, { isAsync, between = () => {} } = {}) {
    const reported = [];
    const write = ({ message }) => message === 'ok' || expect.fail(message);
    const sink = isAsync ? async (record) => write(record) : write;
    const log = new LogFactory({ sink, onError: ({ cause }) => reported.push(cause.message) }).get('a');
    for (const outcome of outcomes) await setImmediate(log.info(outcome)).then(between);
    return reported;
  }

  for (const isAsync of [false, true]) {
    it(`reports each cause once, ${isAsync ? 'if it rejects' : 'if it throws'}`, async () => {
      const outcomes = ['full', 'full', 'ok', 'gone', 'gone', 'ok', 'full'];
      expect(await reportsFor(outcomes, { isAsync })).to.eql(['full', 'gone']);
    });
  }

  it('reports the same cause again in a later outage, and not during a long one', async () => {
    const clock = sinon.useFakeTimers({ toFake: ['Date'] });
    const between = () => clock.tick(3_600_000);
    expect(await reportsFor(['full', 'full', 'ok', 'full', 'full'], { between })).to.eql(['full', 'full']);
  });

  it('does not take each request id for a cause', async () => {
    expect(await reportsFor(['request 1f failed', 'request a2 failed'])).to.have.length(1);
    expect(await reportsFor([...'ghijklmnop'])).to.have.length(5);
  });

  it('warns on the console if an async onError rejects', async () => {
    const { code, stderr } = await runChild(`
      const fail = () => { throw new Error('full'); };
      new LogFactory({ sink: fail, onError: async () => fail() }).get('a').info('lost');`);
    expect([code, stderr]).to.eql([
      0,
      '@needle/logging: Cannot write to the log sink (full). This is reported only once.\n',
    ]);
  });
});

describe('a line that an earlier run left unfinished', () => {
  const folder = useTemporaryFolder();
  const program = (options) => `new LogFactory({ ${options}, defaultMessageFormat: '%m' }).get('a').info('next');`;

  for (const [before, after] of [
    ['{"torn', '{"torn\nnext\n'],
    ['whole\n', 'whole\nnext\n'],
  ]) {
    it(`turns ${JSON.stringify(before)} into ${JSON.stringify(after)} in a file`, async () => {
      writeFileSync(folder.path('app.log'), before);
      await runChild(program("filename: 'app.log'"), { cwd: folder.path('.') });
      expect(readFileSync(folder.path('app.log'), 'utf8')).to.equal(after);
    });
  }

  it('is ended in a file behind stdout', async function () {
    // Elsewhere a descriptor that is open for writing cannot be opened again for reading.
    if (process.platform !== 'linux') this.skip();
    writeFileSync(folder.path('app.log'), '{"torn');
    await runChild(program("device: 'stdout'"), { cwd: folder.path('.'), setup: 'exec >>app.log' });
    expect(readFileSync(folder.path('app.log'), 'utf8')).to.equal('{"torn\nnext\n');
  });
});
