import {
  absent,
  createRegistry,
  decorate,
  live,
  mount,
  onStart,
  onStop,
  override,
  resolveTagged,
  taggedAnywhere,
} from '@needle/core';
import { health } from '@needle/extras';
import { lifecycles } from '@needle/pipeline';
import { evict, redefine, refresh, subscribe, unregister } from '@needle/refresh';
import { expect } from 'chai';

const rejection = (promise) =>
  promise.then(
    () => expect.fail('It did not reject.'),
    (error) => error,
  );

const events = [];

const take = () => events.splice(0);

const payments = {
  pluginName: 'payments',
  publicServices: ['gateway'],
  requiredServices: ['options'],
  registerServices: (container) =>
    container
      .register('http', (c) => ({ url: c.options.url }), {
        healthCheck: ({ url }) => void new URL(url),
        dispose: ({ url }) => events.push(`close ${url}`),
      })
      .register('pool', (c, _point, id) => ({ id, url: c.options.url }), {
        model: 'multiton',
        dispose: ({ id, url }) => events.push(`close ${id} at ${url}`),
      })
      .register('cache', (c) => {
        if (!c.options.cache) throw absent('It is switched off.');
        return { [Symbol.dispose]: () => events.push('close cache') };
      })
      .register('gateway', (c) => ({ http: c.http, cache: c.optional('cache'), pool: (id) => c.get('pool', id) }))
      .register(
        'consumer',
        (c) => {
          const { url } = c.http;
          onStart(c, () => events.push(`start ${url}`));
          onStop(c, () => events.push(`stop ${url}`));
          return {};
        },
        { eager: true },
      ),
};

const CONFIG = { eu: { url: 'eu:1' }, us: { url: 'us:1' }, asia: { url: 'asia:1' } };
const region = (name, library = payments) => mount(name, library, { with: { options: (c) => c.config[name] } });

async function started(options) {
  take();
  const registry = await createRegistry(options)
    .use(lifecycles())
    .use(refresh())
    .registerValue('config', structuredClone(CONFIG), { tracked: true })
    .register('http', () => ({ url: 'own' }))
    .use(region('eu'))
    .use(region('us'))
    .register('shop', (c) => ({ gateway: c.eu.gateway }))
    .start();
  expect([registry.shop.gateway.http.url, registry.us.gateway.http.url]).to.eql(['eu:1', 'us:1']);
  expect(take()).to.eql(['start eu:1', 'start us:1']);
  return registry;
}

describe('the full name of a private service', () => {
  it('is taken by refresh(), which leaves the other mount and the application alone', async () => {
    const registry = await started();
    const { http, us } = registry;
    const { gateway } = us;
    const reached = ['eu.consumer', 'eu.gateway', 'shop'];
    expect(registry.affectedBy('eu.http')).to.have.members(reached);
    expect((await registry.refresh('eu.http')).rebuilt).to.have.members(['eu.http', ...reached]);
    expect(take()).to.eql(['stop eu:1', 'start eu:1', 'close eu:1']);
    expect(registry.http).to.equal(http);
    expect(registry.us.gateway).to.equal(gateway);
  });

  it('is taken by replace(), also for a service in "with"', async () => {
    const registry = await started();
    await registry.replace('eu.http', { url: 'fake:1' });
    await registry.replace('us.options', { url: 'fake:2' });
    expect([registry.shop.gateway.http.url, registry.us.gateway.http.url]).to.eql(['fake:1', 'fake:2']);
    expect(() => registry.eu.http).to.throw('private');
  });

  for (const method of ['dirty', 'changed']) {
    it(`is taken by ${method}()`, async () => {
      const registry = await started();
      await registry.replace('config', { ...CONFIG, eu: { url: 'eu:1', cache: true } });
      const { gateway } = registry.shop;
      registry[method]('eu.cache');
      expect(registry.shop.gateway).not.to.equal(gateway);
      expect(registry.shop.gateway.cache === gateway.cache).to.equal(method === 'changed');
    });
  }

  it('is taken by evict()', async () => {
    const registry = await started();
    const pools = () => [registry.eu.gateway.pool('a'), registry.eu.gateway.pool('b'), registry.us.gateway.pool('a')];
    const before = pools();
    await evict(registry, 'eu.pool', 'a');
    expect(take()).to.eql(['close a at eu:1']);
    expect(pools().map((pool, index) => pool === before[index])).to.eql([false, true, true]);
  });

  it('is taken by subscribe()', async () => {
    const registry = await started();
    const heard = [];
    for (const name of ['eu.http', 'us.http', 'eu']) subscribe(registry, name, () => heard.push(name));
    await registry.refresh('eu.http');
    expect(heard).to.eql(['eu.http', 'eu']);
  });

  it("is the only way in: the module's public side refuses the short name", async () => {
    const { eu } = await started();
    expect(() => eu.dirty('http')).to.throw('private');
    expect(() => subscribe(eu, 'http', () => {})).to.throw('private');
    for (const attempt of [() => eu.refresh('http'), () => eu.replace('http', {}), () => evict(eu, 'pool', 'a')]) {
      expect((await rejection(attempt())).message).to.include('private');
    }
    expect((await eu.refresh('gateway')).rebuilt).to.eql(['eu.gateway', 'shop']);
  });
});

describe("a module's services", () => {
  it('stop and start at a change of their own options, and not at a refused one', async () => {
    const registry = await started();
    await rejection(registry.replace('config', { ...CONFIG, eu: { url: 'eu:2' }, us: { url: 'wrong' } }));
    expect(take().filter((event) => !event.startsWith('close'))).to.eql([]);
    await registry.replace('config', { ...CONFIG, eu: { url: 'eu:2' } });
    expect(take()).to.eql(['stop eu:1', 'start eu:2', 'close eu:1']);
    await registry.dispose();
    expect(take().map((event) => event.split(' ')[0])).to.eql(['stop', 'stop', 'close', 'close']);
  });

  it('come and go with their options', async () => {
    const registry = await started();
    await registry.replace('config', { ...CONFIG, eu: { url: 'eu:1', cache: true } });
    expect([!!registry.shop.gateway.cache, !!registry.us.gateway.cache]).to.eql([true, false]);
    expect((await registry.replace('config', CONFIG)).removed).to.eql(['eu.cache']);
    expect([registry.shop.gateway.cache, take()]).to.eql([undefined, ['close cache']]);
  });

  it('may be absent in "with", and then do not fall back on the outer service', async () => {
    const library = { registerServices: (c) => c.register('report', (c) => ({ cache: c.optional('cache') })) };
    function cache(c) {
      if (!c.config.cache) throw absent();
      return c.config.cache;
    }
    const registry = await createRegistry()
      .use(refresh())
      .registerValue('config', {}, { tracked: true })
      .registerValue('cache', 'outer')
      .use(mount('reports', library, { with: { cache } }))
      .start();
    for (const cache of [undefined, 'on', undefined, { size: 1 }, undefined]) {
      await registry.replace('config', { cache });
      expect(registry.reports.report.cache).to.eql(cache);
    }
  });

  it('are absent for the outside too, if they are public', async () => {
    const registry = createRegistry()
      .use(lifecycles())
      .use(refresh())
      .registerValue('config', {}, { tracked: true })
      .use(mount('eu', payments, { with: { options: (c) => c.config }, exports: ['cache'] }))
      .register('isCached', (c) => !!c.eu.optional('cache'));
    expect(() => registry.eu.cache).to.throw('"eu.cache" is absent. It is switched off.');
    expect(registry.isCached).to.equal(false);
    await registry.replace('config', { cache: true });
    expect(registry.isCached).to.equal(true);
  });
});

for (const strict of [false, true]) {
  describe(`a module in a draft of a ${strict ? 'strict' : 'plain'} registry`, () => {
    it('is hidden until the swap, and then starts, has walls and follows its options', async () => {
      const registry = await started({ strict });
      const change = redefine(registry, (draft) =>
        draft.use(region('asia')).registerAsync('seen', async () => {
          await null;
          return [registry.knows('asia'), [...events]];
        }),
      );
      expect((await change).rebuilt).to.have.members(['seen', 'asia.consumer']);
      expect([registry.seen, take()]).to.eql([[false, []], ['start asia:1']]);
      expect(registry.asia.keys()).to.eql(['gateway']);
      expect(() => registry.asia.http).to.throw('private');
      await registry.replace('config', { ...CONFIG, asia: { url: 'asia:2' } });
      expect(registry.asia.gateway.http.url).to.equal('asia:2');
    });

    it('leaves nothing if it fails a check or lacks a required service', async () => {
      const registry = await started({ strict });
      const wrong = mount('asia', payments, { with: { options: () => ({ url: 'wrong' }) } });
      expect((await rejection(redefine(registry, (draft) => draft.use(wrong)))).path).to.include('asia.http');
      const lazy = { requiredServices: ['clock'], registerServices() {} };
      const { message } = await rejection(redefine(registry, (draft) => draft.use(mount('asia', lazy))));
      expect(message).to.include('mounted as "asia" requires "clock"');
      expect([registry.knows('asia'), take()]).to.eql([false, ['close wrong']]);
    });

    it('is removed with its private services, unless a built service needs it', async () => {
      const registry = await started({ strict });
      expect((await rejection(redefine(registry, (draft) => unregister(draft, 'eu')))).code).to.equal(
        'SERVICE_NOT_FOUND',
      );
      expect([registry.eu.gateway, take()]).to.eql([registry.shop.gateway, []]);

      const { us } = registry;
      const { removed } = await redefine(registry, (draft) => unregister(draft, 'us'));
      expect(removed).to.include.members(['us.http', 'us.gateway', 'us.consumer']);
      expect(take()).to.eql(['stop us:1', 'close us:1']);
      expect(Object.keys((await health(registry)).services)).to.eql(['eu.http']);
      expect(() => us.gateway).to.throw();
      await redefine(registry, (draft) => draft.use(region('us')));
      expect([registry.us.gateway.http.url, take()]).to.eql(['us:1', ['start us:1']]);
    });

    it('has a private service overridden, decorated or removed by its full name', async () => {
      const registry = await started({ strict });
      await rejection(redefine(registry, (draft) => override(draft, 'eu.http', () => ({ url: 'wrong' }))));
      expect(registry.eu.gateway.http.url).to.equal('eu:1');
      await redefine(registry, (draft) => {
        override(draft, 'eu.http', () => ({ url: 'fake:1' }));
        decorate(draft, 'us.gateway', (inner) => ({ ...inner, isDecorated: true }));
        unregister(draft, 'us.consumer');
      });
      expect([registry.shop.gateway.http.url, registry.us.gateway.isDecorated]).to.eql(['fake:1', true]);
      expect(take()).to.include.members(['stop us:1', 'start fake:1']);
    });

    it('has a public service overridden or removed through its public side', async () => {
      const registry = await started({ strict });
      const { eu, us } = registry;
      await redefine(registry, (draft) => {
        override(draft.eu, 'gateway', () => 'fake');
        unregister(draft.us, 'gateway');
      });
      expect([registry.shop.gateway, eu.gateway, us.knows('gateway')]).to.eql(['fake', 'fake', false]);
      expect(() => us.gateway).to.throw('gateway');
    });

    it('is mounted again with other options and exports, all or nothing', async () => {
      const registry = await started({ strict });
      const gateway = live(registry.eu, 'gateway');
      const remount = (url, exports) =>
        redefine(registry, (draft) => {
          if (strict) unregister(draft, 'eu');
          draft.use(mount('eu', payments, { with: { options: () => ({ url }) }, exports }));
        });
      await rejection(remount('wrong', ['gateway', 'http']));
      expect([gateway.http.url, registry.eu.keys(), take()]).to.eql(['eu:1', ['gateway'], ['close wrong']]);
      expect(() => registry.eu.http).to.throw('private');

      await remount('eu:2', ['gateway', 'http']);
      expect(take()).to.eql(['stop eu:1', 'start eu:2', 'close eu:1']);
      expect([registry.shop.gateway.http.url, registry.eu.http.url, gateway.http.url]).to.eql(['eu:2', 'eu:2', 'eu:2']);

      await remount('eu:3', ['gateway']);
      expect(() => registry.eu.http).to.throw('private');
      expect((await rejection(remount('eu:4', []))).message).to.include('private');
      expect(registry.eu.gateway.http.url).to.equal('eu:3');
    });
  });
}

describe('a draft that changes what a module takes from outside', () => {
  it('is refused if it removes a required service', async () => {
    const library = { requiredServices: ['clock'], registerServices: (c) => c.register('now', (c) => c.clock) };
    const registry = await createRegistry().use(refresh()).registerValue('clock', 1).use(mount('a', library)).start();
    const { message } = await rejection(redefine(registry, (draft) => unregister(draft, 'clock')));
    expect(message).to.include('requires "clock"');
  });

  it('rebuilds a service that went without, inside the module or outside', async () => {
    const library = { registerServices: (c) => c.register('now', (c) => c.optional('clock') ?? 'none') };
    const registry = createRegistry()
      .use(refresh())
      .register('report', (c) => c.optional('time')?.now);
    const reports = [registry.report];
    for (const block of [(draft) => draft.use(mount('time', library)), (draft) => draft.registerValue('clock', 1)]) {
      await redefine(registry, block);
      reports.push(registry.report);
    }
    expect(reports).to.eql([undefined, 'none', 1]);
  });
});

describe("a reader of a tag's members", () => {
  const feature = (name) => ({
    publicServices: [],
    registerServices: (container) => container.register('handler', () => name, { tags: ['handler'] }),
  });
  const bus = { registerServices: (container) => container.register('list', (c) => [...c.handlers]) };
  const readers = {
    taggedAnywhere: (c) => taggedAnywhere(c, 'handler'),
    'resolveTagged, anywhere': async (c) => resolveTagged(c, 'handler', { anywhere: true }),
    'resolveTagged, anywhere and after an await': async (c) => resolveTagged(c, await 'handler', { anywhere: true }),
  };

  for (const [title, handlers] of Object.entries(readers)) {
    it(`is rebuilt as modules come, change and go, with ${title}`, async () => {
      const registry = await createRegistry()
        .use(refresh())
        .use(mount('bus', bus, { with: { handlers } }))
        .start();
      const after = async (block) => (await redefine(registry, block), registry.bus.list);
      expect(registry.bus.list).to.eql([]);
      expect(await after((draft) => draft.use(mount('a', feature('a'))).use(mount('b', feature('b'))))).to.eql([
        'a',
        'b',
      ]);
      expect(await after((draft) => override(draft, 'a.handler', () => 'A'))).to.eql(['A', 'b']);
      expect(await after((draft) => draft.use(mount('b', feature('B'))))).to.eql(['A', 'B']);
      expect(await after((draft) => unregister(draft, 'a'))).to.eql(['B']);
      const nested = (shop) => shop.use(mount('c', feature('c')));
      expect(await after((draft) => draft.namespace('shop', nested))).to.eql(['B', 'c']);
      expect(await after((draft) => unregister(draft, 'shop'))).to.eql(['B']);

      const { list } = registry.bus;
      expect(await after((draft) => draft.use(mount('other', { registerServices() {} })))).to.equal(list);
    });
  }

  for (const [title, read] of Object.entries({ tagged: (c) => c.tagged('handler'), resolveTagged })) {
    it(`in a module is rebuilt for the application's members alone, with ${title}`, async () => {
      const library = { registerServices: (c) => c.registerAsync('list', async (c) => read(c, 'handler')) };
      const registry = await createRegistry().use(refresh()).use(mount('bus', library)).start();
      await redefine(registry, (draft) =>
        draft.use(mount('a', feature('a'))).registerValue('own', 'own', { tags: ['handler'] }),
      );
      expect(registry.bus.list).to.eql(['own']);
      await redefine(registry, (draft) => unregister(draft, 'own'));
      expect(registry.bus.list).to.eql([]);
    });
  }

  it('waits for the async member of a new module, and passes over an absent one', async () => {
    async function handler(c) {
      await null;
      if (!c.isOn) throw absent();
      return 'late';
    }
    const late = { registerServices: (c) => c.registerAsync('handler', handler, { tags: ['handler'], eager: false }) };
    const registry = await createRegistry()
      .use(refresh())
      .registerValue('isOn', true)
      .registerAsync('list', (c) => resolveTagged(c, 'handler', { anywhere: true }))
      .start();
    await redefine(registry, (draft) => draft.use(mount('late', late)));
    expect(registry.list).to.eql(['late']);
    for (const isOn of [false, true]) {
      await registry.replace('isOn', isOn);
      expect(registry.list).to.eql(isOn ? ['late'] : []);
    }
  });
});
