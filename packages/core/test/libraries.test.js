import { createRegistry } from '@needle/core';
import { expect } from 'chai';
import { expectThrow } from './support/failures.js';

describe('a library that two others use, in a strict registry', () => {
  const using = (shared) => ({ registerServices: (c) => c.use(shared) });
  const shared = { registerServices: (c) => c.registerValue('clock', 0) };

  it('is refused the second time, with the remedy', () => {
    const registry = createRegistry({ strict: true }).use(using(shared));
    expectThrow(() => registry.use(using(shared)), 'INVALID_CONFIGURATION', /"clock".*pluginName/);
  });

  it('is loaded once if it has a pluginName', () => {
    const named = { ...shared, pluginName: 'clocks' };
    expect(createRegistry({ strict: true }).use(using(named)).use(using(named)).clock).to.equal(0);
  });
});

describe('a library with an exclusive service', () => {
  it('works without refresh()', () => {
    expect(createRegistry().register('server', () => 'up', { exclusive: true }).server).to.equal('up');
  });
});
