import { createRegistry, graphOf, unwrap } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import sinon from 'sinon';

const create = () => createRegistry().use(lifecycles());
const model = 'singleton_deferred';

describe('a deferred service', () => {
  it('may depend on one that depends on it', () => {
    const registry = create()
      .register('even', ({ odd }) => ({ test: (n) => n === 0 || odd.test(n - 1) }), { model })
      .register('odd', ({ even }) => ({ test: (n) => n !== 0 && even.test(n - 1) }), { model });
    expect([registry.even.test(10), registry.odd.test(10)]).to.deep.equal([true, false]);
  });

  for (const first of ['shop', 'stock']) {
    it(`breaks a cycle with a plain service, entered at the ${first}`, () => {
      const registry = create()
        .register('shop', ({ stock }) => ({ stock }))
        .register('stock', ({ shop }) => ({ shop }), { model });
      unwrap(registry[first]);
      expect(registry.shop.stock.shop).to.equal(registry.shop);
    });
  }

  it('may depend on itself', () => {
    const registry = create().register('sum', ({ sum }) => ({ upTo: (n) => n && n + sum.upTo(n - 1) }), { model });
    expect(registry.sum.upTo(4)).to.equal(10);
  });

  it('reports a cycle when factories use each other, not just hold each other', () => {
    const registry = create()
      .register('a', (c) => ({ size: c.b.size }), { model })
      .register('b', (c) => ({ size: c.a.size }), { model });
    expect(() => registry.a.size)
      .to.throw('a -> b -> a')
      .with.property('code', 'CIRCULAR_DEPENDENCY');
  });

  it('reports a cycle when proxies only stand for each other', () => {
    const registry = create()
      .register('a', (c) => c.b, { model })
      .register('b', (c) => c.a, { model });
    expect(() => registry.a.size).to.throw('a -> b -> a');
  });

  it('fails at its first use, by name, and tries again at the next', () => {
    const cause = new Error('offline');
    const factory = sinon.stub().returns({ size: 1 });
    factory.onFirstCall().throws(cause);
    const { index } = create().register('index', factory, { model });
    expect(() => index.size)
      .to.throw('"index"')
      .that.includes({ code: 'BUILD_FAILED', cause });
    expect(index.size).to.equal(1);
  });

  it('is not built by being injected, aliased, resolved or started', async () => {
    const factory = sinon.spy(() => ({}));
    const registry = create()
      .register('index', factory, { model, eager: true })
      .register('alias', (c) => c.index)
      .registerAsync('user', async (c) => c.index);
    await registry.start();
    expect((await registry.resolve('alias')) === registry.user).to.equal(true);
    await registry.dispose();
    expect(factory.callCount).to.equal(0);
  });

  it('joins the graph when it is built, and is disposed before what it uses', async () => {
    const order = [];
    const dispose = ({ label }) => order.push(label);
    const registry = create()
      .register('index', (c) => ({ label: 'index', disk: c.disk }), { model, dispose })
      .register('disk', () => ({ label: 'disk' }), { dispose })
      .register('search', (c) => ({ label: 'search', index: c.index }), { dispose });
    registry.search.index.disk;
    expect(graphOf(registry).edges).to.deep.include({ from: 'index', to: 'disk', live: false });
    await registry.dispose();
    expect(order).to.deep.equal(['search', 'index', 'disk']);
  });

  it('is not built once its container is disposed', async () => {
    const factory = sinon.spy(() => ({}));
    const registry = create().register('index', factory, { model });
    const { index } = registry;
    await registry.dispose();
    expect(() => index.size)
      .to.throw('"index"')
      .with.property('code', 'DISPOSED');
    expect(factory.callCount).to.equal(0);
  });

  it('cannot capture an instance of the thread that first uses it', async () => {
    const registry = create()
      .register('session', () => ({}), { model: 'threaded' })
      .register('cache', (c) => ({ session: c.session }), { model });
    await registry.runThread(() => {
      expect(() => registry.cache.session)
        .to.throw('"cache" would outlive "session"')
        .with.property('code', 'CAPTIVE_DEPENDENCY');
    });
  });

  it('can be scoped', async () => {
    const dispose = sinon.spy();
    const registry = create().register('cart', (c) => ({ user: c.user }), {
      pipeline: ['scoped', 'deferred'],
      dispose,
    });
    const scope = registry.createScope({ user: 'reader' });
    expect(scope.cart.user).to.equal('reader');
    await scope.dispose();
    expect(dispose.args).to.deep.equal([[{ user: 'reader' }]]);
  });

  it('cannot be async', () => {
    expect(() => create().registerAsync('pool', async () => ({}), { model }))
      .to.throw(/"pool".*async.*deferred/)
      .with.property('code', 'INVALID_CONFIGURATION');
  });
});
