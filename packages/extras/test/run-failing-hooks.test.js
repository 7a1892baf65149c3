import { expect } from 'chai';
import { killLaunched, launchNode } from '../../../tooling/test/program.js';

describe('run, with hooks that fail', () => {
  afterEach(killLaunched);

  const FAILURES = {
    throws: [`Promise.reject(new Error('Broker gone'))`, /"worker".*Broker gone/],
    'is stuck': ['new Promise(() => {})', /"worker" is stuck.* 200 ms/],
  };
  for (const [kind, [result, message]] of Object.entries(FAILURES)) {
    it(`names a stop hook that ${kind} once, closes everything, and exits 1`, async () => {
      const code = `
        import { createRegistry, onStop } from '@needle/core';
        import { run } from '@needle/extras';
        const registry = createRegistry().registerAsync('worker', async (c) => onStop(c, () => ${result}), {
          dispose: () => console.log('worker closed'),
        });
        await run(registry, { timeout: 200, startTimeout: 20_000, onStart: () => process.emit('SIGTERM') });`;
      const ended = await launchNode(['--input-type=module', '--eval', code], { cwd: import.meta.dirname }).ended;
      expect(ended.code).to.equal(1);
      expect(ended.output).to.match(message).and.include('worker closed');
      expect(ended.output.match(/failed:/g), ended.output).to.have.length(1);
    });
  }
});
