import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

describe('memory', () => {
  it('keeps no old generation, after refreshes that succeed or fail', () => {
    const program = fileURLToPath(new URL('./support/generations.js', import.meta.url));
    const { made, alive } = JSON.parse(execFileSync(process.execPath, ['--expose-gc', program]));
    expect(made).to.be.above(700);
    expect(alive).to.be.at.most(8);
  });
});
