import { createRegistry, decorate, live, mount, override, taggedAnywhere } from '@needle/core';
import {
  addMethods,
  addOptions,
  beginDraft,
  beginTransaction,
  instancesOf,
  keepRegistration,
  on,
  phaseOf,
  removeRegistration,
  setHook,
} from '@needle/core/plugin';
import { redefine, refresh, unregister } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow, rejectionOf, throwing } from '../../packages/core/test/support/failures.js';
import { gate } from '../../packages/core/test/support/turns.js';

const fail = throwing(new Error('No.'));
const plugin = (pluginName, registerServices, pluginOptions) => ({ pluginName, registerServices, pluginOptions });

describe('a plugin in the block of redefine', () => {
  let registry;
  beforeEach(() => (registry = createRegistry().use(refresh())));
  const greeting = (text) => plugin('greeting', (c) => addMethods(c, { greet: () => text }));

  const EXTENSIONS = {
    'a method': (c) => addMethods(c, { greet() {} }),
    'an option': (c) => addOptions(c, ['retries']),
    'a listener': (c) => on(c, 'built', () => {}),
    'a hook': (c) => setHook(c, 'backgroundError', () => {}),
  };
  for (const [what, extend] of Object.entries(EXTENSIONS)) {
    it(`cannot add ${what} to the registry or to a namespace that exists`, async () => {
      registry.namespace('shop').get('shop');
      for (const block of [extend, (draft) => extend(draft.shop), (draft) => extend(draft.registerValue('a', 1))]) {
        const error = await expectRejection(redefine(registry, block), 'INVALID_CONFIGURATION', /install a plugin/);
        expect(error.needsRestart).to.equal(true);
      }
    });
  }

  const NEW_CONTAINERS = {
    'a child registry': (draft) => createRegistry({ parent: draft }),
    'a scope': (draft) => draft.createScope(),
    'a namespace': (draft) => draft.namespace('new').new,
    'a namespace of a child registry': (draft) => createRegistry({ parent: draft }).namespace('new').new,
  };
  for (const [what, create] of Object.entries(NEW_CONTAINERS)) {
    it(`may extend ${what} that the block has made`, async () => {
      let made;
      await redefine(registry, (draft) => void (made = create(draft).use(greeting('Hello'))));
      expect(made.greet()).to.equal('Hello');
    });
  }

  it('may be installed by a factory that the block runs', async () => {
    const listener = sinon.spy();
    registry.register('monitor', () => on(registry, 'registered', listener));
    await redefine(registry, (draft) => void draft.monitor);
    registry.registerValue('late', 1);
    expect(listener.lastCall.args[0].name).to.equal('late');
  });

  it('replaces the plugins of a namespace that is filled again, unless the change is refused', async () => {
    const fill = (c, text) => c.namespace('shop', (shop) => shop.use(greeting(text)));
    fill(registry, 'Hello').get('shop');
    await rejectionOf(redefine(registry, (draft) => (fill(draft, 'Bye').get('shop'), fail())));
    expect(registry.shop.greet()).to.equal('Hello');
    await redefine(registry, (draft) => void fill(draft, 'Hi'));
    expect(registry.shop.greet()).to.equal('Hi');
  });

  it('counts as installed only if the change is made, and leaves the earlier ones installed', async () => {
    const [earlier, later] = [sinon.spy(), sinon.spy()];
    const install = (c) => c.use(plugin('earlier', earlier)).use(plugin('later', later));
    registry.use(plugin('earlier', earlier));
    await rejectionOf(redefine(registry, (draft) => (install(draft).registerValue('a', 1), fail())));
    await redefine(registry, (draft) => void install(draft.registerValue('a', 1)));
    install(registry);
    expect([earlier.callCount, later.callCount]).to.eql([1, 2]);
  });

  it('is not installed by a block that registers, uses it and then fails', async () => {
    const hook = sinon.spy();
    await rejectionOf(redefine(registry, (draft) => (draft.registerValue('a', 1).use(plugin('p', hook)), fail())));
    registry.use(plugin('p', hook));
    expect(hook.callCount).to.equal(2);
  });

  const circular = (options = {}) => Object.assign(options, { self: options });
  for (const [what, create] of [
    ['instances of a class', () => ({ since: new Date(0) })],
    ['circular', circular],
  ]) {
    it(`has other options if they are ${what}, and not the same object`, async () => {
      const install = (c) => void c.use(plugin('clock', () => {}, create()));
      install(registry);
      await expectRejection(redefine(registry, install), 'INVALID_CONFIGURATION', /"clock" other options/);
    });
  }
});

describe('the readers that redefine rebuilds', () => {
  const tagged = (...tags) => ({ tags });
  const CHANGES = {
    'a member loses its tag': [(d) => d.register('home', () => 1, tagged('other')), ['menu', 'site']],
    'a service gains the tag': [(d) => d.register('plain', () => 1, tagged('page')), ['menu', 'site']],
    'a new namespace has a member': [
      (d) => d.namespace('n', (n) => n.register('a', () => 1, tagged('page'))),
      ['site'],
    ],
    'a service is redefined whose name was only tested for': [(d) => override(d, 'plain', () => 2), []],
    'a service is removed whose name was tested for': [(d) => unregister(d, 'plain'), ['probe']],
  };
  for (const [change, [block, expected]] of Object.entries(CHANGES)) {
    it(`are ${expected.join(' and ') || 'none'} when ${change}`, async () => {
      const readers = ['menu', 'site', 'probe'];
      const registry = createRegistry()
        .use(refresh())
        .register('home', () => 0, tagged('page'))
        .register('plain', () => 0)
        .register('menu', (c) => [c.tagged('page')])
        .register('site', (c) => [taggedAnywhere(c, 'page')])
        .register('probe', (c) => [c.knows('plain')]);
      const before = readers.map((name) => registry[name]);
      await redefine(registry, (draft) => void block(draft));
      expect(readers.filter((name, index) => registry[name] !== before[index])).to.eql(expected);
    });
  }
});

describe('a draft', () => {
  let registry, draft;
  const overlay = (slot) => slot;
  const changed = () => draft.changes().map(({ before, after }) => [before?.fullName, after?.fullName]);
  beforeEach(() => {
    registry = createRegistry()
      .register('price', () => 10)
      .namespace('shop', (shop) => shop.register('till', () => 'old till'));
    registry.get('shop');
    draft = beginDraft(registry, overlay);
  });

  it('stages what an async block registers, and keeps what the program registers meanwhile', async () => {
    const paused = gate();
    let isInBlock = true;
    const block = async () => {
      await paused;
      override(registry, 'price', () => 12);
    };
    registry.use(plugin('clock', () => {}, { zone: 'UTC' }));
    const changing = draft.change(
      () => (registry.registerValue('tax', 1), block()),
      () => isInBlock,
    );
    isInBlock = false;
    registry.registerValue('late', 2).shop.registerValue('late', 3);
    addMethods(registry, { greet: () => 'Hello' });
    expectThrow(() => registry.use(plugin('clock', () => {}, { zone: 'UTC' })), 'INVALID_CONFIGURATION', /installed/);
    expectThrow(
      () => removeRegistration(registry.point('price')),
      'INVALID_CONFIGURATION',
      /unregister\(\) works only/,
    );
    isInBlock = true;
    paused.open();
    await changing;
    isInBlock = false;
    expect([registry.price, registry.knows('tax')]).to.eql([10, false]);
    expect(changed()).to.have.deep.members([
      ['price', 'price'],
      [undefined, 'tax'],
    ]);
    draft.end(true);
    expect([registry.price, registry.tax, registry.late, registry.shop.late]).to.eql([12, 1, 2, 3]);
  });

  it('is over once it has ended, whatever its test for the block says', async () => {
    await draft.change(
      () => registry.registerValue('tax', 1),
      () => true,
    );
    draft.end(false);
    registry.registerValue('late', 2);
    draft.end(false);
    expect([registry.knows('tax'), registry.late]).to.eql([false, 2]);
  });

  it('keeps an earlier registration on request, and a new one that has none', () => {
    draft.change(() => {
      registry.register('price', () => 12).register('tax', () => 1);
      const scope = registry.createScope({ user: 'ann' });
      for (const point of [registry.point('price'), registry.point('tax'), scope.point('user')])
        keepRegistration(point);
    });
    expect(changed()).to.eql([[undefined, 'tax']]);
    draft.end(true);
    expect([registry.price, registry.tax]).to.eql([10, 1]);
    expectThrow(() => keepRegistration(registry.point('tax')), 'INVALID_CONFIGURATION', /keepRegistration\(\) works/);
  });

  it('removes a service of a namespace that the block has made', () => {
    draft.change(() => {
      registry.namespace('new', (inner) => inner.registerValue('a', 1).registerValue('b', 2));
      removeRegistration(registry.new.point('a'));
    });
    draft.end(true);
    expect(registry.new.keys()).to.eql(['b']);
  });

  it("removes a plugin's built-in factory, and its note under a symbol", () => {
    const note = Symbol('installed');
    registry.register('clock', () => 1, { builtIn: true }).registerValue(note, true, { builtIn: true });
    draft.change(() => ['clock', note].forEach((name) => removeRegistration(registry.point(name))));
    draft.end(true);
    expect([registry.knows('clock'), registry.knows(note)]).to.eql([false, false]);
  });

  it('hides a removal from the program until it is committed', () => {
    for (let turn = 0; turn < 3; turn++) registry.get('price');
    draft.change(() => {
      removeRegistration(registry.point('price'));
      expectThrow(() => registry.price, 'SERVICE_NOT_FOUND');
    });
    expect(registry.price).to.equal(10);
    draft.end(true);
    expectThrow(() => registry.price, 'SERVICE_NOT_FOUND');
  });

  it('decorates twice with one change, and leaves the namespaces that it does not touch', () => {
    draft.change(() => [2, 3].forEach((factor) => decorate(registry, 'price', (price) => price * factor)));
    expect(changed()).to.eql([['price', 'price']]);
    draft.end(true);
    expect([registry.price, registry.shop.till]).to.eql([60, 'old till']);
  });

  it('decorates a service of a namespace that the block has made', () => {
    draft.change(() => decorate(registry.namespace('new', (n) => n.register('a', () => 1)).new, 'a', (a) => a + 1));
    draft.end(true);
    expect(registry.new.a).to.equal(2);
  });

  it('fills a namespace again in place, so that those who hold it see the new services', () => {
    const { shop } = registry;
    draft.change(() => registry.namespace('shop', (inner) => inner.register('safe', () => 'safe')));
    expect(shop.keys()).to.eql(['till']);
    draft.end(true);
    expect([shop.keys(), registry.shop.keys()]).to.eql([['safe'], ['safe']]);
  });

  it('lists the readers of a tag that a service loses, and not of one that it keeps', () => {
    registry.register('home', () => 1, { tags: ['lost', 'kept'] });
    for (const tag of ['lost', 'kept']) registry.register(tag, (c) => [c.tagged(tag)]).get(tag);
    draft.change(() => registry.register('home', () => 2, { tags: ['kept'] }));
    expect(draft.askersAmong(instancesOf(registry)).map(({ point }) => point.name)).to.eql(['lost']);
  });

  it('does not list an eager service that it keeps in a namespace that it fills again', () => {
    registry.shop.register('door', () => 1, { eager: true });
    draft = beginDraft(registry, overlay);
    draft.change(() =>
      registry.namespace('shop', (shop) => keepRegistration(shop.register('door', () => 2).point('door'))),
    );
    expect(draft.eagerPoints().length).to.equal(0);
  });

  it('leaves the numbers of classes that read alike as they were, if it is dropped', () => {
    const [first, dropped, second] = [class Repo {}, class Repo {}, class Repo {}];
    registry.registerValue(first, 1);
    draft.change(() => registry.registerValue(dropped, 2));
    draft.end(false);
    expect(registry.registerValue(second, 3).point(second).fullName).to.equal('Repo#2');
  });

  it('keeps what the program has installed meanwhile, if it is dropped', () => {
    const listener = sinon.spy();
    draft.change(() => registry.registerValue('tax', 1));
    on(registry, 'registered', listener);
    draft.end(false);
    registry.registerValue('late', 2);
    expect(listener.callCount).to.equal(1);
  });

  it("leaves a child's own service in place of the one that it hides", () => {
    const child = createRegistry({ parent: registry }).register('price', () => 1);
    draft.change(() => registry.registerValue('tax', 1));
    draft.end(true);
    expect([registry.price, registry.price, child.price, child.price]).to.eql([10, 10, 1, 1]);
  });

  it('does not open a registry again that was disposed meanwhile', async () => {
    draft.change(() => registry.registerValue('tax', 1));
    await registry.dispose();
    draft.end(true);
    for (const name of ['price', 'tax']) expectThrow(() => registry[name], 'DISPOSED');
  });

  it('does not stage a change to a service of a registry above its own', () => {
    const child = createRegistry({ parent: registry });
    const below = beginDraft(child, overlay);
    below.change(() => decorate(child, 'price', (price) => price + 1));
    below.end(true);
    expect([registry.price, child.price]).to.eql([10, 11]);
  });

  it('lists the eager services that it adds, also in a new namespace or module', () => {
    const eager = (name) => (c) => c.register(name, () => 1, { eager: true }).register('lazy', () => 1);
    eager('old')(registry);
    draft.change(() =>
      eager('a')(registry)
        .namespace('n', eager('b'))
        .use(mount('m', { registerServices: eager('c') })),
    );
    expect(draft.eagerPoints().map((point) => point.fullName)).to.eql(['a', 'n.b', 'm.c']);
  });

  it('names a removed service that an instance reaches through live(), unless the factory tested for it', () => {
    registry
      .register('label', (c) => [live(c, 'price')])
      .register('careful', (c) => [c.knows('price') && live(c, 'price')])
      .register('clerk', (c) => [live(c.shop, 'till')]);
    const holders = ['label', 'careful', 'clerk'].map((name) => {
      registry.get(name);
      return instancesOf(registry).find(({ point }) => point.name === name);
    });
    draft.change(() => removeRegistration(registry.point('price')));
    expect(holders.map((each) => draft.missedBy(each)?.name)).to.eql(['price', undefined, undefined]);
  });

  it('leaves a transaction with nothing to stop if no service has hooks', async () => {
    registry.get('price');
    const transaction = beginTransaction(registry, overlay);
    expect(transaction.stop(instancesOf(registry))).to.eql([]);
    await transaction.rollBack();
    expect(instancesOf(registry).map(phaseOf)).to.include('current').and.not.include('retired');
  });
});
