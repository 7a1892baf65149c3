import {
  createRegistry,
  decorate,
  graphOf,
  live,
  mount,
  override,
  ready,
  resolveTagged,
  scopeValue,
  taggedAnywhere,
  token,
} from '@needle/core';
import { pointNamed } from '@needle/core/plugin';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { expectRejection, expectThrow } from '../../packages/core/test/support/failures.js';
import { resource } from '../../packages/core/test/support/resource.js';

const library = (registerServices, fields) => ({ registerServices, ...fields });

const payments = library(
  (container) => {
    container.register('http', (c) => ({ url: c.options.url }));
    container.register('gateway', (c) => ({ http: c.http }));
  },
  { pluginName: 'payments', publicServices: ['gateway'], requiredServices: ['options'] },
);
const at = (url, options) => ({ with: { options: () => ({ url }) }, ...options });

describe('mount', () => {
  it('runs one library many times, each with its own options and instances', () => {
    const registry = createRegistry()
      .registerValue('options', { url: 'top' })
      .use(payments)
      .use(mount('eu', payments, at('eu')))
      .use(mount('us', payments, at('us')));
    expect([registry, registry.eu, registry.us].map((c) => c.gateway.http.url)).to.eql(['top', 'eu', 'us']);
    expect(registry.eu).to.equal(registry.eu);
    expect([registry.eu.fullName, registry.eu.parent]).to.eql(['eu', registry]);
  });

  it('disposes the services of a module with the registry, and lets nobody else', async () => {
    const closed = [];
    const pooled = library((c) => c.register('pool', () => resource(closed, 'pool')));
    const registry = createRegistry()
      .use(mount('db', pooled))
      .register('users', (c) => resource(closed, 'users', { pool: c.db.pool }));
    registry.users;
    expectThrow(() => registry.db.dispose(), 'INVALID_CONFIGURATION');
    expectThrow(() => registry.db.registerValue('pool', 1), 'INVALID_CONFIGURATION');
    const { db } = registry;
    await registry.dispose();
    expect(closed).to.eql(['users', 'pool']);
    expectThrow(() => db.pool, 'DISPOSED');
  });

  it('leaves nothing behind when the hook throws', () => {
    const registry = createRegistry();
    const broken = library(() => JSON.parse('{'));
    expectThrow(() => registry.use(mount('eu', broken)), 'BUILD_FAILED', /"eu"/);
    expect(registry.keys()).to.eql([]);
  });

  const mistakes = {
    'no name': [() => mount(payments), /takes a name/],
    'no hook': [() => mount('eu', {}), /"eu": .*registerServices/],
    'an async hook': [() => mount('eu', { async registerServices() {} }), /cannot be async/],
    'an unknown option': [() => mount('eu', payments, { export: [] }), /no option "export"/],
    'a value in "with"': [() => mount('eu', payments, { with: { options: {} } }), /factory for "options"/],
    'a name in place of a list': [() => mount('eu', payments, { exports: 'http' }), /"exports" must be an array/],
    'a misspelt export': [() => mount('eu', payments, { exports: ['htp'] }), /"htp".*Did you mean "http"/],
    'a name that is taken': [() => mount('taken', payments), /already registered/],
  };
  for (const [mistake, [make, message]] of Object.entries(mistakes)) {
    it(`refuses ${mistake}`, () => {
      const registry = createRegistry({ strict: true }).registerValue('taken', 1);
      expectThrow(() => registry.use(make()), 'INVALID_CONFIGURATION', message);
    });
  }
});

describe("a module's private services", () => {
  const application = () =>
    createRegistry()
      .registerValue('http', 'mine')
      .use(mount('eu', payments, at('eu')))
      .register('thief', (c) => c.eu.http);

  for (const [where, sideOf] of Object.entries({
    'the registry': (registry) => registry.eu,
    'a scope': (registry) => registry.createScope().eu,
    'a scope of the module': (registry) => registry.eu.createScope(),
    'a child registry': (parent) => createRegistry({ parent }).eu,
    'a fork': (registry) => registry.fork().eu,
    'another module': (registry) =>
      registry.use(
        mount(
          'other',
          library((m) => m.register('eu2', (c) => c.eu)),
        ),
      ).other.eu2,
  })) {
    it(`cannot be reached from ${where}`, async () => {
      const eu = sideOf(application());
      expect(eu.gateway.http.url).to.equal('eu');
      for (const name of ['http', 'options']) {
        for (const reach of [() => eu[name], () => eu.get(name), () => eu.point(name), () => live(eu, name).url]) {
          expectThrow(reach, 'SERVICE_NOT_FOUND', /private to the module "eu"/);
        }
        await expectRejection(eu.resolve(name), 'SERVICE_NOT_FOUND', /private/);
        expect([eu.has(name), eu.knows(name), eu.optional(name)]).to.eql([false, false, undefined]);
      }
    });
  }

  it('cannot be reached by a factory', () => {
    expectThrow(() => application().thief, 'SERVICE_NOT_FOUND', /thief -> http.*private/);
  });

  it('are those that neither list has, and "exports" wins', () => {
    const registry = createRegistry()
      .use(mount('listed', payments, at('')))
      .use(mount('exported', payments, at('', { exports: ['http', 'options'] })))
      .use(mount('open', library(payments.registerServices), at('')));
    expect(registry.keys().map((name) => registry[name].keys())).to.eql([
      ['gateway'],
      ['options', 'http'],
      ['http', 'gateway'],
    ]);
  });

  it('may have classes and tokens as keys', () => {
    class Client {}
    const [Url, Secret] = [token('Url'), token('Secret')];
    const keyed = library((m) => m.register(Client, (c) => [c.get(Url), c.get(Secret)]).registerValue(Secret, 's'), {
      publicServices: [Client],
    });
    const registry = createRegistry().use(mount('api', keyed, { with: new Map([[Url, () => 'u']]) }));
    expect(registry.api.get(Client)).to.eql(['u', 's']);
    expectThrow(() => registry.api.get(Secret), 'SERVICE_NOT_FOUND', /private/);
  });

  it('serve its public prototypes and scoped services, in the scope that asks', async () => {
    const closed = [];
    const sessions = library(
      (m) =>
        m
          .register('store', (c) => resource(closed, c.user, { user: c.user }), { model: 'scoped' })
          .register('session', (c) => c.store, { model: 'scoped' })
          .register('greeting', (c, _point, word) => `${word} ${c.store.user}`, {
            model: 'prototype',
            parameterized: true,
          }),
      { publicServices: ['session', 'greeting'] },
    );
    const registry = createRegistry().register('user', scopeValue()).use(mount('auth', sessions));
    const [ada, bob] = ['Ada', 'Bob'].map((user) => registry.createScope({ user }));
    expect([ada.auth.session.user, bob.auth.greeting('Hi')]).to.eql(['Ada', 'Hi Bob']);
    expect(registry.auth.createScope({ user: 'Eve' }).session.user).to.equal('Eve');
    await ada.dispose();
    expect(closed).to.eql(['Ada']);
  });

  it('stay hidden behind a namespace or a module that it exports', () => {
    const inner = library((m) => m.register('read', (c) => c.secret, { model: 'prototype' }));
    const outer = library(
      (m) =>
        m
          .registerValue('secret', 1, { tags: ['t'] })
          .namespace('plain', inner.registerServices)
          .use(mount('walled', inner)),
      { publicServices: ['plain', 'walled'] },
    );
    const registry = createRegistry().use(mount('lib', outer));
    for (const side of [registry.lib.plain, registry.lib.walled, registry.fork().createScope().lib.plain]) {
      expect([side.read, side.tagged('t')]).to.eql([1, []]);
      expectThrow(() => side.secret, 'SERVICE_NOT_FOUND');
      expectThrow(() => side.parent.secret, 'SERVICE_NOT_FOUND', /private/);
    }
  });

  it('are in the graph, by full name', () => {
    const registry = application();
    registry.eu.gateway;
    expect(graphOf(registry).edges.map(({ from, to }) => `${from} ${to}`)).to.have.members([
      'eu.gateway eu.http',
      'eu.http eu.options',
    ]);
  });
});

describe("a module's names", () => {
  const queue = library((m) =>
    m
      .registerValue('client', { of: 'library' })
      .register('message', scopeValue())
      .register('consumer', (c) => (work, values) => c.runThread(work, values)),
  );
  const application = () =>
    createRegistry()
      .use(lifecycles())
      .registerValue('client', { of: 'application' })
      .use(mount('mq', queue, { exports: ['consumer'] }));

  it("do not reach the application's live proxy in a thread that the module opened", async () => {
    const registry = application();
    const client = live(registry, 'client');
    expect(await registry.mq.consumer((thread) => [client.of, thread.client.of])).to.eql(['application', 'library']);
  });

  for (const model of ['prototype', 'scoped', 'threaded', 'prototype_deferred']) {
    it(`do not reach the application's ${model} service`, async () => {
      const registry = application().register('work', (c) => ({ of: c.client.of }), { model });
      expect(await registry.mq.consumer((thread) => thread.work.of)).to.equal('application');
    });
  }

  it('do not reach a scoped service that a scoped service of the module is the first to need', () => {
    const billing = library((m) =>
      m.registerValue('db', 'billing').register('bill', (c) => c.unit, { model: 'scoped' }),
    );
    const registry = createRegistry()
      .registerValue('db', 'main')
      .register('unit', (c) => c.db, { model: 'scoped' })
      .use(mount('billing', billing));
    expect([1, 2, 3].map(() => registry.createScope().billing.bill)).to.eql(['main', 'main', 'main']);
  });

  it("keep a thread's values for themselves, and pass the other values on", async () => {
    const registry = application()
      .register('user', scopeValue())
      .register('message', scopeValue())
      .register('seen', (c) => c.user, { model: 'threaded' })
      .register('leaked', (c) => c.message, { model: 'threaded' });
    const work = (thread) => {
      expect([thread.message, thread.seen]).to.eql(['inside', 'Ada']);
      expectThrow(() => thread.leaked, 'NO_SCOPE', /"message"/);
    };
    await registry.mq.consumer(work, { message: 'inside', user: 'Ada' });
  });

  it("are not hidden by a scope that the application opens in the module's thread", async () => {
    const registry = createRegistry()
      .use(lifecycles())
      .register('client', scopeValue())
      .register('job', (c) => c.createScope({ client: 'mine' }).mq.peek.of, { model: 'prototype' });
    const peeking = library((m) => m.use(queue).register('peek', (c) => c.client, { model: 'prototype' }));
    registry.use(mount('mq', peeking, { exports: ['consumer', 'peek'] }));
    expect(await registry.mq.consumer((thread) => thread.job)).to.equal('library');
  });

  it('take a scope value from the application only if it is public', () => {
    const reader = library((m) => m.register('id', scopeValue()).register('read', (c) => c.id, { model: 'scoped' }));
    const scope = createRegistry()
      .use(mount('open', reader))
      .use(mount('closed', reader, { exports: ['read'] }))
      .createScope({ id: 7 });
    expect(scope.open.read).to.equal(7);
    expectThrow(() => scope.closed.read, 'NO_SCOPE', /"closed.id"/);
  });

  it("do not take the place of a tag's member", () => {
    const bus = library((m) =>
      m
        .registerValue('audit', 'untagged')
        .registerValue('mail', 'own', { tags: ['handler'] })
        .register('handlers', (c) => c.tagged('handler')),
    );
    const registry = createRegistry()
      .registerValue('audit', 'audit', { tags: ['handler'] })
      .register('mail', (c) => `mail and ${c.audit}`, { tags: ['handler'], model: 'prototype' })
      .use(mount('mq', bus));
    expect(registry.mq.handlers).to.eql(['audit', 'mail and audit', 'own']);
  });

  it("do not change which async services the application's class waits for", async () => {
    const registry = createRegistry()
      .registerAsync('db', async () => 'main')
      .registerClass('report', Array, ['db'], { model: 'prototype' })
      .use(
        mount(
          'm',
          library((m) => m.registerValue('db', 'own').registerAsync('page', (c) => c.resolve('report'))),
        ),
      );
    expect(await registry.m.resolve('page')).to.eql(['main']);
  });

  it('do not hide a cycle through the wall', () => {
    const registry = createRegistry()
      .register('hen', (c) => c.m.egg, { model: 'prototype' })
      .use(
        mount(
          'm',
          library((m) => m.register('egg', (c) => c.hen, { model: 'prototype' })),
        ),
      );
    for (const c of [registry, registry.createScope()]) expectThrow(() => c.hen, 'CIRCULAR_DEPENDENCY');
  });
});

describe('a service in "with"', () => {
  it('is built once, against the outer container, and disposed', async () => {
    const closed = [];
    const registry = createRegistry({ defaults: { model: 'prototype' } })
      .registerValue('options', 'outer')
      .registerValue('http', 'mine')
      .use(
        mount('eu', payments, { with: { options: (c) => resource(closed, 'options', { url: [c.options, c.http] }) } }),
      );
    expect(registry.eu.gateway.http.url).to.eql(['outer', 'mine']).and.equal(registry.eu.gateway.http.url);
    await registry.dispose();
    expect(closed).to.eql(['options']);
  });

  it("wins over the library's own, in a strict registry too", () => {
    const timed = library((m) => m.registerValue('clock', 'real').register('time', (c) => c.clock));
    for (const strict of [false, true]) {
      expect(createRegistry({ strict }).use(mount('m', timed, { with: { clock: () => 'fake' } })).m.time).to.equal(
        'fake',
      );
    }
  });

  it("sees a fork's overrides", () => {
    const registry = createRegistry()
      .registerValue('url', 'real')
      .use(mount('eu', payments, { with: { options: (c) => ({ url: c.url }) } }));
    expect(registry.fork().registerValue('url', 'fake').eu.gateway.http.url).to.equal('fake');
  });

  it('is async if its factory is an async function', async () => {
    const registry = createRegistry()
      .use(mount('eu', payments, { with: { options: async () => ({ url: 'eu' }) } }))
      .use(mount('us', payments, { with: { options: () => Promise.resolve({}) } }));
    expect((await ready(registry.eu, 'gateway')).http.url).to.equal('eu');
    expectThrow(() => registry.us.gateway, 'INVALID_CONFIGURATION', /"us.options".*async function/);
  });

  it('lets the library wait for the async service that it passes on', async () => {
    const users = library((m) => m.registerAsync('users', async (c) => `users in ${await c.resolve('db')}`));
    const registry = createRegistry()
      .use(mount('m', users, { with: { db: (c) => c.main } }))
      .registerAsync('main', async () => 'main');
    expect((await registry.start()).m.users).to.equal('users in main');
  });

  it('rebuilds only the readers of the keys that changed', async () => {
    const readers = library((m) =>
      m.register('http', (c) => ({ url: c.options.url })).register('cache', (c) => ({ ttl: c.options.ttl })),
    );
    const settings = (ttl) => ({ eu: { url: 'eu', ttl }, us: { url: 'us', ttl: 1 } });
    const registry = createRegistry()
      .use(refresh())
      .registerValue('config', settings(1), { tracked: true })
      .use(mount('eu', readers, { with: { options: (c) => c.config.eu } }))
      .use(mount('us', readers, { with: { options: (c) => c.config.us } }));
    for (const module of [registry.eu, registry.us]) [module.http, module.cache];
    for (const ttl of [2, 3]) {
      const { rebuilt } = await registry.replace('config', settings(ttl));
      expect(rebuilt.filter((name) => name !== 'config')).to.eql(['eu.cache']);
      expect(registry.eu.cache.ttl).to.equal(ttl);
    }
    await registry.dispose();
  });
});

describe('requiredServices', () => {
  const needy = { ...payments, requiredServices: ['options', 'clock', 'logger'] };
  const message = /"payments", mounted as "eu", requires "options", "logger"\./;

  it('are checked by start(), which names the library and each that is missing', async () => {
    const registry = createRegistry().use(mount('eu', needy)).registerValue('clock', 0);
    await expectRejection(registry.start(), 'SERVICE_NOT_FOUND', message);
    await registry.registerValue('options', {}).registerValue('logger', {}).start();
  });

  it('are named by a lookup that misses one', () => {
    const registry = createRegistry().use(mount('eu', needy)).registerValue('clock', 0);
    expectThrow(() => registry.eu.gateway, 'SERVICE_NOT_FOUND', message);
  });
});

describe('a full name', () => {
  const application = () => createRegistry({ name: 'shop' }).use(mount('eu', payments, at('eu')));

  it('lets a test override or decorate a private service of a fork', () => {
    const registry = application();
    const fork = override(registry.fork(), 'eu.http', (c) => ({ url: `fake ${c.options.url}` }));
    decorate(fork, 'eu.gateway', (inner) => [inner.http.url]);
    expect([fork.eu.gateway, registry.eu.gateway.http.url]).to.eql([['fake eu'], 'eu']);
    expect(fork.eu.keys()).to.eql(['gateway']);
  });

  it('is not needed for a public service', () => {
    const registry = application();
    registry.eu.gateway;
    override(registry.eu, 'gateway', () => 'fake');
    expect(registry.eu.gateway).to.equal('fake');
  });

  it('reaches classes, dotted names and namespaces that are not filled yet', () => {
    class Repo {}
    const registry = application().namespace('a.b', (ab) => ab.namespace('c', (c) => c.registerClass(Repo)));
    const tenant = createRegistry({ name: 'tenant', parent: registry }).use(mount('us', payments));
    const found = ['a.b.c.Repo', 'us.http', 'tenant.us.http', 'eu.http'].map((name) => pointNamed(tenant, name));
    expect(found.map((point) => point.fullName)).to.eql(['a.b.c.Repo', 'tenant.us.http', 'tenant.us.http', 'eu.http']);
  });

  it('yields to a service that has that very name', () => {
    const registry = override(application().registerValue('eu.http', 1), 'eu.http', () => 2);
    expect([registry['eu.http'], registry.eu.gateway.http.url]).to.eql([2, 'eu']);
  });

  it("does not let a scope or a child change its parent's module", () => {
    const parent = application();
    for (const child of [parent.createScope(), createRegistry({ parent })]) {
      expectThrow(() => override(child, 'eu.http', () => 1), 'INVALID_CONFIGURATION', /other containers share it/);
    }
  });

  it('is no name for a lookup, and must exist', () => {
    expectThrow(() => application().get('eu.http'), 'SERVICE_NOT_FOUND');
    expectThrow(() => override(application(), 'eu.htp', () => 1), 'SERVICE_NOT_FOUND', /"eu.htp"/);
  });
});

describe('taggedAnywhere', () => {
  const tags = ['handler'];
  const feature = (name) =>
    library((m) => m.registerValue('label', name).register('handler', (c) => c.label, { tags, model: 'prototype' }), {
      publicServices: [],
    });

  it('finds the members in every namespace and module, each built where it is registered', () => {
    const bus = library((m) =>
      m.registerValue('label', 'bus').register('handlers', (c) => taggedAnywhere(c, 'handler')),
    );
    const registry = createRegistry()
      .use(mount('bus', bus))
      .use(mount('mail', feature('mail')))
      .use(feature('root'))
      .namespace('lazy', (lazy) => lazy.use(feature('lazy')).use(mount('deep', feature('deep'))));
    expect(registry.bus.handlers).to.eql(['mail', 'root', 'lazy', 'deep']);
    expect(taggedAnywhere(registry.lazy, 'handler')).to.eql(registry.bus.handlers);
  });

  it("builds scoped members in the asker's scope, and includes a child registry's own", () => {
    const scoped = library((m) => m.register('handler', (c) => c.user, { tags, model: 'scoped' }));
    const parent = createRegistry().register('user', scopeValue()).use(mount('m', scoped));
    const child = createRegistry({ parent }).use(mount('own', feature('own')));
    expect(taggedAnywhere(child.createScope({ user: 'Ada' }), 'handler')).to.eql(['Ada', 'own']);
  });

  it('makes the reader depend on the members', async () => {
    const closed = [];
    const registry = createRegistry()
      .register('bus', (c) => resource(closed, 'bus', taggedAnywhere(c, 'handler')))
      .use(
        mount(
          'm',
          library((m) => m.register('handler', () => resource(closed, 'handler'), { tags })),
        ),
      );
    registry.bus;
    expect(graphOf(registry).edges).to.eql([{ from: 'bus', to: 'm.handler', live: false }]);
    await registry.dispose();
    expect(closed).to.eql(['bus', 'handler']);
  });

  it('refuses what is no container or no tag', () => {
    expectThrow(() => taggedAnywhere('handler'), 'INVALID_CONFIGURATION', /a container and a tag/);
    expectThrow(() => taggedAnywhere(createRegistry(), ['handler']), 'INVALID_CONFIGURATION');
  });
});

describe('resolveTagged', () => {
  const tags = ['route'];
  const application = () =>
    createRegistry()
      .registerAsync('slow', () => new Promise((resolve) => setImmediate(resolve, 'slow')), { tags })
      .registerClass('page', Array, ['slow'], { tags })
      .use(
        mount(
          'm',
          library((m) => m.registerAsync('hidden', async () => 'hidden', { tags })),
          { exports: [] },
        ),
      );

  it('builds the async members, and keeps the order of tagged', async () => {
    expect(await resolveTagged(application(), 'route')).to.eql(['slow', ['slow']]);
    expect(await resolveTagged(application(), 'route', { anywhere: true })).to.eql(['slow', ['slow'], 'hidden']);
  });

  it('reports a cycle through a member', async () => {
    const registry = createRegistry()
      .registerAsync('router', (c) => resolveTagged(c, 'route'))
      .registerAsync('index', (c) => c.resolve('router'), { tags });
    await expectRejection(registry.start(), 'CIRCULAR_DEPENDENCY');
  });

  it('refuses an unknown option', async () => {
    await expectRejection(
      resolveTagged(application(), 'route', { anywere: true }),
      'INVALID_CONFIGURATION',
      /"anywhere"/,
    );
  });
});
