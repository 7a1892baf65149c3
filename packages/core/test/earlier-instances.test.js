// A service that keeps its `c` can make a lookup that leads to another instance of the same registration.
import { createRegistry, onStart } from '@needle/core';
import { expect } from 'chai';
import { expectThrow } from './support/failures.js';
import { gate } from './support/turns.js';

describe('a lookup by one instance that leads to another of its registration', () => {
  for (const name of ['job', 'report']) {
    it(`starts the successor, and each later one (it asks for ${name})`, () => {
      let started = 0;
      const registry = createRegistry()
        .register('job', (c) => (onStart(c, () => started++), { c }))
        .register('report', (c) => ({ job: c.job }));
      const { c } = registry.job;
      registry.pipeline('job').reset();
      c.get(name);
      expect(started).to.equal(2);
      registry.pipeline('job').reset();
      registry.get('job');
      expect(started).to.equal(3);
    });
  }

  it('is told that the successor is not ready, which is no cycle', async () => {
    const registry = createRegistry()
      .registerAsync('pool', async (c) => ({ c }))
      .register('report', (c) => ({ pool: c.pool }));
    const { c } = await registry.resolve('pool');
    registry.pipeline('pool').reset();
    const successor = registry.resolve('pool');
    expectThrow(() => c.report, 'NOT_READY');
    expect(await successor).to.equal(c.report.pool);
  });

  it('is told that the one in another scope is not ready', async () => {
    const codes = [];
    const registry = createRegistry().registerValue('other', undefined);
    const session = async (c) => {
      if (!c.other) return gate();
      codes.push(expectThrow(() => c.other.session, 'NOT_READY').code);
    };
    const other = registry.registerAsync('session', session, { model: 'scoped' }).createScope();
    void other.resolve('session');
    await registry.createScope({ other }).resolve('session');
    expect(codes).to.eql(['NOT_READY']);
  });

  it('still finds the cycle if that other instance is what led to it', async () => {
    let old;
    const registry = createRegistry().registerAsync('pool', async (c) => {
      await null;
      if (old) return expectThrow(() => c.report, 'CIRCULAR_DEPENDENCY').path;
      old = c;
    });
    await registry.register('report', (c) => c.pool).resolve('pool');
    registry.pipeline('pool').reset();
    expect(await old.resolve('pool')).to.include.members(['pool', 'report']);
  });
});
