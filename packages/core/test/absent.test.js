import { absent, createRegistry, live, resolveTagged } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow } from './support/failures.js';

describe('an absent service', () => {
  let registry, factory;
  beforeEach(() => {
    factory = sinon.spy(() => {
      throw absent('It is switched off.');
    });
    registry = createRegistry()
      .register('cache', factory, { tags: ['stores'], eager: true })
      .register('disk', () => 'disk', { tags: ['stores'] })
      .register('reader', (c) => c.cache);
  });

  it('is not found, with the reason, and its factory runs once', () => {
    for (const lookUp of [() => registry.cache, () => live(registry, 'cache').get(), () => registry.get('cache')]) {
      expectThrow(lookUp, 'SERVICE_NOT_FOUND', /"cache" is absent.*It is switched off/s);
    }
    expect([factory.callCount, registry.knows('cache')]).to.eql([1, true]);
  });

  it('is passed over by optional, tagged and start()', async () => {
    await registry.start();
    expect([registry.optional('cache'), registry.tagged('stores')]).to.eql([undefined, ['disk']]);
  });

  it('fails a reader, which is not absent itself', () => {
    expectThrow(() => registry.optional('reader'), 'SERVICE_NOT_FOUND', /"cache" is absent/);
  });

  it('may be async', async () => {
    registry.registerAsync('remote', async () => factory(), { tags: ['stores'] });
    await registry.start();
    await expectRejection(registry.resolve('remote'), 'SERVICE_NOT_FOUND', /"remote" is absent/);
    expect([registry.optional('remote'), await resolveTagged(registry, 'stores')]).to.eql([undefined, ['disk']]);
  });

  for (const model of ['prototype', 'scoped']) {
    it(`may be ${model}`, () => {
      const scope = registry.register('user', factory, { model }).createScope();
      expect(scope.optional('user')).to.equal(undefined);
      expectThrow(() => scope.user, 'SERVICE_NOT_FOUND', /"user" is absent/);
    });
  }

  it('takes only a text as its reason', () => void expectThrow(() => absent(1), 'INVALID_CONFIGURATION'));
});
