import { expect } from 'chai';
import { killLaunched, launchNode } from '../../../tooling/test/program.js';

describe('run, with retry', () => {
  afterEach(killLaunched);

  /** Runs a program whose database answers from the attempt `upAt` on. It stops once it has started. */
  function launch({ upAt = 'Infinity', retry, wiring = '' }) {
    const code = `
      import { createRegistry } from '@needle/core';
      import { health, run } from '@needle/extras';
      import { liveConfig } from '@needle/refresh';
      import { fileSource } from '@needle/refresh/node';
      let attempts = 0;
      const registry = createRegistry();
      registry.registerAsync('cache', async () => console.log('cache opened'), { dispose: () => console.log('cache closed') });
      ${wiring};
      registry.registerAsync('pool', async () => ++attempts, {
        async healthCheck(attempt) {
          if (attempt < ${upAt}) throw new Error('Refused');
        },
      });
      await run(registry, {
        retry: ${retry},
        log: (line) => console.log(line),
        onStart: async () => (console.log('ready:', (await health(registry)).ok), process.emit('SIGTERM')),
      });`;
    return launchNode(['--input-type=module', '--eval', code], { cwd: import.meta.dirname });
  }
  const pausesIn = (output) => output.match(/(?<=the next is in )\d+/g) ?? [];

  it('undoes each failed start, doubles the pause, and exits 0 after one that succeeds', async () => {
    const { code, output } = await launch({ upAt: 4, retry: '{ attempts: Infinity, delay: 2 }' }).ended;
    expect([code, pausesIn(output)]).to.eql([0, ['2', '4', '8']]);
    expect(output).to.match(
      /^(cache opened\ncache closed\nattempt \d.*"pool".*Refused\n){3}cache opened\nready: true\n/,
    );
  });

  it('exits 1 after its last attempt', async () => {
    const { code, output } = await launch({ retry: '{ attempts: 3, delay: 1 }' }).ended;
    expect([code, output.match(/cache opened/g).length]).to.eql([1, 3]);
    expect(output).to.match(/the start failed.*Refused\n$/);
  });

  it('ends its pause on a signal', async () => {
    const program = launch({ retry: '{ attempts: 3, delay: 600_000 }' });
    await program.printed(/attempt 1/);
    program.kill('SIGTERM');
    const { code, output } = await program.ended;
    expect([code, output.match(/cache opened/g).length]).to.eql([1, 1]);
  });

  const schema = `{ '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [{ message: 'No port' }] }) } }`;
  const SOURCES = {
    'a schema refused': [`{ load: () => ({}), watch: () => () => {} }, { schema: ${schema} }`, 0],
    'a parser refused': [`fileSource('support/shop.js')`, 0],
    'is not there yet': [`fileSource('missing.json')`, 1],
    'cannot be reached': [`{ load: () => Promise.reject(new Error('Down')), watch: () => () => {} }`, 1],
  };
  for (const [kind, [source, retries]] of Object.entries(SOURCES)) {
    it(`${retries ? 'tries' : 'does not try'} again with configuration that ${kind}`, async () => {
      const wiring = `registry.use(liveConfig('config', ${source}))`;
      const { code, output } = await launch({ wiring, retry: '{ attempts: 2, delay: 1 }' }).ended;
      expect([code, pausesIn(output).length], output).to.eql([1, retries]);
      expect(output).to.include('the start failed');
    });
  }

  it('refuses a retry that is not complete', async () => {
    for (const retry of ['3', '{ attempts: 3 }', '{ attempts: 0, delay: 1 }']) {
      expect((await launch({ retry }).ended).output).to.include('"retry" of run() must be { attempts, delay }');
    }
  });
});
