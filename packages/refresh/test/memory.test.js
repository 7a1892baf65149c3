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

  it('keeps no listener that has left its emitter, and no multiton key that has no instance', () => {
    const program = fileURLToPath(new URL('./support/leftovers.js', import.meta.url));
    const { 'keys that are in use': inUse, ...counts } = JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', program]),
    );
    expect(inUse).to.equal(1000);
    for (const [what, count] of Object.entries(counts)) expect(count, what).to.be.below(32);
  });
});
