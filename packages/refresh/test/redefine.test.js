import { createRegistry, decorate, live, override } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { lifecycles } from '@needle/pipeline';
import { evict, redefine, refresh, subscribe, unregister } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { createJournal } from './support/journal.js';
import { gate, rejectionOf, settle } from './support/waiting.js';

describe('changing the definitions of a running program', () => {
  let journal, registry, onError;
  const broken = () => JSON.parse('{');
  beforeEach(() => {
    journal = createJournal();
    onError = sinon.spy();
    registry = createRegistry()
      .use(interceptors())
      .use(refresh({ onError }))
      .register('pool', () => journal.open('pool'))
      .register('price', (c) => c.pool && { of: () => 10 })
      .register('cart', (c) => ({ total: c.price.of() }));
    void [registry.cart, journal.take()];
  });
  afterEach(() => registry.dispose());

  it('rebuilds a service that reached a name through a namespace, when the namespace gains that name', async () => {
    registry.namespace('eu', () => {}).register('total', (c) => c.eu.price.of());
    expect(registry.total).to.equal(10);
    await redefine(registry, (draft) => draft.eu.register('price', () => ({ of: () => 12 })));
    expect([registry.total, registry.cart.total]).to.eql([12, 10]);
  });

  it('keeps the readers of tracked data that is registered anew, if their keys are the same', async () => {
    const define = (container, b) => container.registerValue('config', { a: 1, b, late: 1 }, { tracked: true });
    define(registry, 1)
      .register('a', ({ config }) => ({ a: config.a, late: () => config.late }))
      .register('b', ({ config }) => config.b);
    const { a } = registry;
    void registry.b;
    expect(await redefine(registry, (draft) => define(draft, 2))).to.eql({ rebuilt: ['config', 'b'], kept: ['a'] });

    registry.config.b = 3;
    expect([registry.a === a, registry.b, a.late()]).to.eql([true, 3, 1]);
    registry.config.late = 2;
    expect([registry.a === a, registry.a.late()]).to.eql([false, 2]);
  });

  it('closes the old instance first if only the new registration is exclusive', async () => {
    await redefine(registry, (draft) => draft.register('pool', () => journal.open('pool'), { exclusive: true }));
    expect(journal.take()).to.eql(['close pool 1', 'open pool 2']);
  });

  const CHANGES = {
    register: (draft, of) => draft.register('price', () => ({ of })),
    override: (draft, of) => override(draft, 'price', () => ({ of })),
    decorate: (draft, of) => decorate(draft, 'price', () => ({ of })),
    intercept: (draft, of) => draft.intercept('price').doing(of),
    use: (draft, of) => draft.use({ registerServices: (c) => c.register('price', () => ({ of })) }),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`applies ${name}() with its dependents, and keeps the rest`, async () => {
      const { rebuilt } = await redefine(registry, (draft) => change(draft, () => 12));
      expect([rebuilt, registry.cart.total, journal.take()]).to.eql([['price', 'cart'], 12, []]);
    });

    it(`undoes ${name}() if a dependent fails`, async () => {
      const price = live(registry, 'price');
      await rejectionOf(redefine(registry, (draft) => change(draft, broken)));
      expect(price.of()).to.equal(10);
      await registry.refresh('price');
      expect(registry.cart.total).to.equal(10);
    });
  }

  it('shows the program the old definitions until the swap', async () => {
    const slow = gate();
    const change = redefine(registry, (draft) => {
      draft.registerAsync('tax', () => slow.promise).register('cart', (c) => ({ total: c.price.of() + c.tax }));
    });
    await settle();
    expect([registry.knows('tax'), 'tax' in registry, registry.cart.total]).to.eql([false, false, 10]);
    slow.open(2);
    await change;
    expect([registry.tax, registry.cart.total]).to.eql([2, 12]);
  });

  it('changes nothing if the block throws, and closes what it built', async () => {
    await rejectionOf(redefine(registry, (draft) => draft.register('new', () => journal.open('new')).new && broken()));
    expect([registry.knows('new'), journal.take()]).to.eql([false, ['open new 1', 'close new 1']]);
  });

  it('checks the health of a new eager service', async () => {
    const block = (draft) => draft.registerAsync('new', () => journal.open('new'), { healthCheck: broken });
    expect((await rejectionOf(redefine(registry, block))).message).to.include('health check');
    expect([registry.knows('new'), journal.take()]).to.eql([false, ['open new 1', 'close new 1']]);
  });

  it('rebuilds the readers of a tag and of a missed optional', async () => {
    registry.register('reader', (c) => [c.optional('extra'), c.tagged('taxes')]);
    expect(registry.reader).to.eql([undefined, []]);
    await redefine(registry, (draft) => draft.registerValue('extra', 1));
    expect(registry.reader).to.eql([1, []]);
    await redefine(registry, (draft) => draft.registerValue('vat', 2, { tags: ['taxes'] }));
    expect(registry.reader).to.eql([1, [2]]);
    await redefine(registry, (draft) => ['extra', 'vat'].forEach((name) => unregister(draft, name)));
    expect(registry.reader).to.eql([undefined, []]);
  });

  it('removes a service only together with those that need it', async () => {
    const error = await rejectionOf(redefine(registry, (draft) => unregister(draft, 'pool')));
    expect([error.code, error.path, journal.take()]).to.eql(['SERVICE_NOT_FOUND', ['price', 'pool'], []]);
    const names = ['pool', 'price', 'cart'];
    const { removed } = await redefine(registry, (draft) => names.forEach((name) => unregister(draft, name)));
    expect(removed).to.have.members(names);
    expect([registry.knows('pool'), journal.take()]).to.eql([false, ['close pool 1']]);
    expect(() => registry.pool).to.throw('No service "pool"');
  });

  it('keeps a service that a built one reaches through live()', async () => {
    registry.register('mail', () => ({})).register('holder', (c) => ({ mail: live(c, 'mail') }));
    void registry.holder;
    expect((await rejectionOf(redefine(registry, (draft) => unregister(draft, 'mail')))).message).to.include('live()');
  });

  it('removes a namespace with its services', async () => {
    void registry.namespace('eu', (eu) => eu.register('http', () => journal.open('http'))).eu.http;
    const { removed } = await redefine(registry, (draft) => unregister(draft, 'eu'));
    expect([removed, journal.take()]).to.eql([['eu.http'], ['open http 1', 'close http 1']]);
  });

  it('skips a plugin that is installed, and refuses another', async () => {
    await redefine(registry, (draft) => draft.use(interceptors()));
    const error = await rejectionOf(redefine(registry, (draft) => draft.use(lifecycles())));
    expect([error.code, 'runThread' in registry]).to.eql(['INVALID_CONFIGURATION', false]);
  });

  it('refuses unregister() outside a block, and an async block', async () => {
    expect(() => unregister(registry, 'cart')).to.throw('redefine');
    const error = await rejectionOf(redefine(registry, async (draft) => draft.registerValue('new', 1)));
    expect([error.code, registry.knows('new')]).to.eql(['INVALID_CONFIGURATION', false]);
  });

  it('tells a subscriber of each swap, drop and removal, until it stops', async () => {
    const [heard, stopped] = [sinon.spy(), sinon.spy()];
    subscribe(registry, 'cart', heard);
    subscribe(registry, 'cart', stopped)();
    const counts = [];
    for (const change of [
      () => registry.refresh('pool'),
      () => registry.dirty('price'),
      () => rejectionOf(redefine(registry, (draft) => draft.register('cart', broken, { eager: true }))),
      () => redefine(registry, (draft) => draft.registerValue('other', 1)),
      () => redefine(registry, (draft) => unregister(draft, 'cart')),
    ]) {
      await change();
      counts.push(heard.callCount);
    }
    expect([counts, heard.args.flat(), stopped.called]).to.eql([[1, 2, 2, 2, 3], [], false]);
  });

  it('fills a namespace again that the block has removed', async () => {
    const shop = (price) => (inner) => inner.register('price', () => price);
    registry.namespace('shop', shop(1)).shop.price;
    await redefine(registry, (draft) => {
      unregister(draft, 'shop');
      draft.namespace('shop', shop(2));
    });
    expect(registry.shop.price).to.equal(2);
  });

  it("tells a multiton's subscriber of an eviction, and reports what it throws", async () => {
    registry.use(lifecycles()).register('box', () => ({}), { model: 'multiton' });
    subscribe(registry, 'box', broken);
    registry.box('a');
    await evict(registry, 'box', 'a');
    await settle();
    expect(onError.firstCall.args[0]).to.be.instanceOf(SyntaxError);
  });
});
