// How much stack a frame takes depends on what V8 has optimized so far, so each case runs unoptimized in a new process.
// V8 has 984 kB by default.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from 'chai';

describe('1,000 nested builds below a scoped service', () => {
  for (const model of ['singleton', 'prototype', 'scoped']) {
    for (const [lookup, kilobytes] of [
      ['c[name]', 984],
      ['c.get(name)', 900],
    ]) {
      it(`fit ${kilobytes} kB of stack, with ${model} services and ${lookup}`, async () => {
        const program = `
          const registry = require('@needle/core').createRegistry().register('s1', () => 1);
          for (let n = 2; n < 1000; n++) {
            const name = 's' + (n - 1);
            registry.register('s' + n, (c) => ${lookup} + 1, { model: '${model}' });
          }
          registry.register('top', (c) => c.s999 + 1, { model: 'scoped' });
          process.stdout.write(String(registry.createScope().top));`;
        const flags = ['--no-opt', `--stack-size=${kilobytes}`, '--input-type=commonjs', '--eval', program];
        const { stdout } = await promisify(execFile)(process.execPath, flags, { cwd: import.meta.dirname });
        expect(stdout).to.equal('1000');
      });
    }
  }
});
