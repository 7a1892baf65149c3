import { createRegistry, decorate, mount, override } from '@needle/core';
import { liveConfig, redefine, refresh, subscribe, unregister } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { memorySource } from './support/memory-source.js';
import { gate, rejectionOf, settle, until } from './support/waiting.js';

/** A source that counts those who watch it. */
function counted(data) {
  const inner = memorySource(data);
  const source = {
    ...inner,
    watchers: 0,
    watch(notify) {
      const stop = inner.watch(notify);
      source.watchers++;
      return () => (source.watchers--, stop());
    },
  };
  return source;
}

describe('liveConfig in a draft', () => {
  let first, second, registry, errors, results;
  beforeEach(async () => {
    [first, second, errors, results] = [counted({ n: 1 }), counted({ n: 2 }), [], []];
    registry = await createRegistry()
      .use(refresh({ onError: (error) => errors.push(error), onRefresh: (result) => results.push(result) }))
      .use(liveConfig('config', first))
      .register('reader', (c) => c.config.n, { eager: true })
      .start();
  });
  afterEach(async () => {
    await registry.dispose();
    expect([first.watchers, second.watchers, errors]).to.eql([0, 0, []]);
  });

  async function follows(source, read = () => registry.reader) {
    source.save({ n: 9 });
    await until(() => read() === 9);
  }

  /** Stages `second`, and holds the change until `check` is settled. */
  async function stage(name) {
    const [check, reached] = [gate(), gate()];
    const done = redefine(registry, (draft) =>
      draft.use(liveConfig(name, second)).registerAsync('check', async (c) => {
        void c[name].n;
        reached.open();
        await check.promise;
      }),
    );
    await reached.promise;
    return { check, done };
  }

  it('is hidden until the swap, and then has what its source gave in the meantime', async () => {
    const { check, done } = await stage('flags');
    second.save({ n: 3 });
    await settle();
    expect(registry.knows('flags')).to.equal(false);
    check.open();
    expect(await done).to.eql({ rebuilt: ['flags', 'check'], kept: [] });
    await until(() => registry.flags.n === 3);
    await follows(second, () => registry.flags.n);
  });

  it('stops following if the change is refused, and the old source goes on', async () => {
    const { check, done } = await stage('config');
    first.save({ n: 4 });
    second.save({ n: 5 });
    check.fail(new Error('down'));
    await rejectionOf(done);
    await until(() => registry.reader === 4);
    expect([first.watchers, second.watchers]).to.eql([1, 0]);
    await follows(first);
  });

  it('takes over from another, whose pending change is dropped', async () => {
    const { check, done } = await stage('config');
    first.save({ n: 4 });
    await settle();
    check.open();
    expect(await done).to.have.keys('rebuilt', 'kept');
    await settle();
    expect([registry.reader, first.watchers, second.watchers, results.length]).to.eql([2, 0, 1, 1]);
    await follows(second);
  });

  for (const [title, change] of Object.entries({
    overridden: (draft) => override(draft, 'config', async () => ({ n: 2 })),
    'registered again': (draft) => draft.registerValue('config', { n: 2 }),
  })) {
    it(`stops following when it is ${title}`, async () => {
      await redefine(registry, change);
      expect([registry.reader, first.watchers]).to.eql([2, 0]);
    });
  }

  it('stops following when it is unregistered, but not if that is refused', async () => {
    await rejectionOf(redefine(registry, (draft) => unregister(draft, 'config')));
    await follows(first);
    const { removed } = await redefine(registry, (draft) =>
      ['config', 'reader'].map((name) => unregister(draft, name)),
    );
    expect([removed, first.watchers]).to.eql([['config', 'reader'], 0]);
  });

  it('goes on following when it is decorated, also after a replace', async () => {
    await redefine(registry, (draft) => decorate(draft, 'config', ({ n }) => ({ n: n * 3 })));
    expect([registry.reader, first.watchers]).to.eql([3, 1]);
    await registry.replace('config', { n: 0 });
    first.save({ n: 3 });
    await until(() => registry.reader === 9);
  });

  it('comes and goes with its module', async () => {
    await redefine(registry, (draft) => draft.use(mount('eu', liveConfig('config', second))));
    await follows(second, () => registry.eu.config.n);
    const { removed } = await redefine(registry, (draft) => unregister(draft, 'eu'));
    expect([removed, second.watchers]).to.eql([['eu.config'], 0]);
  });

  it('goes on following when a child registry hides it', async () => {
    const child = createRegistry({ parent: registry }).use(refresh());
    await redefine(child, (draft) => draft.registerValue('config', { n: 2 }));
    await follows(first);
    await child.dispose();
  });
});

describe('a subscriber of tracked data', () => {
  const tracking = () =>
    createRegistry()
      .use(refresh())
      .registerValue('config', { db: { n: 1 } }, { tracked: true });

  it('hears of each assignment and deletion, once its readers are up to date, until it stops', () => {
    const registry = tracking().register('reader', (c) => c.config.db.n);
    const seen = [registry.reader];
    const stop = subscribe(registry, 'config', () => seen.push(registry.reader));
    registry.config.db.n = 2;
    delete registry.config.db.n;
    stop();
    registry.config.db.n = 3;
    expect(seen).to.eql([1, 2, undefined]);
  });

  it('hears of one in its namespace, and of none elsewhere', () => {
    const registry = tracking().namespace('eu', (eu) => eu.registerValue('config', { n: 1 }, { tracked: true }));
    const listener = sinon.spy();
    subscribe(registry, 'eu', listener);
    registry.config.db.n = 2;
    registry.eu.config.n = 2;
    expect(listener.args).to.eql([[]]);
  });

  it('adds no dependency to a factory that assigns', () => {
    const registry = tracking()
      .register('other', () => ({}))
      .register('writer', (c) => void (c.config.db.n = 2));
    const listener = sinon.spy(() => registry.other);
    subscribe(registry, 'config', listener);
    void registry.writer;
    expect([listener.callCount, registry.affectedBy('other')]).to.eql([1, []]);
  });
});
