import { absent, createRegistry, PipelineElement } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { evict, refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { createJournal } from './support/journal.js';
import { gate, rejectionOf, settle } from './support/waiting.js';

describe('the instances of a multiton', () => {
  let registry, journal;
  beforeEach(() => ([registry, journal] = [createRegistry().use(lifecycles()).use(refresh()), createJournal()]));
  afterEach(() => registry.dispose());
  const pools = (options) =>
    registry.register('pool', (_c, _point, id) => journal.open(id), { model: 'multiton', ...options });

  /** Puts an element in front of the multiton. */
  function guard(call) {
    class Guard extends PipelineElement {
      static defaultPriority = 1000;
      call(...args) {
        return call(...args) ?? this.next(...args);
      }
    }
    registry.point('pool').pipeline.add(Guard);
  }

  describe('are evicted', () => {
    it('without waiting for scopes if they are exclusive, and are not built again', async () => {
      pools({ exclusive: true }).get('pool', 'a');
      registry.createScope();
      await evict(registry, 'pool', 'a');
      expect(journal.take()).to.eql(['open a 1', 'close a 1']);
    });

    it('once their build has ended', async () => {
      const connecting = gate();
      const factory = async (_c, _point, id) => (await connecting.promise, journal.open(id));
      const building = registry.registerAsync('pool', factory, { model: 'multiton' }).resolve('pool', 'a');
      const evicting = evict(registry, 'pool', 'a');
      await settle();
      connecting.open();
      expect((await building).id).to.equal('a 1');
      await evicting;
      expect(journal.take()).to.eql(['open a 1', 'close a 1']);
    });

    it('past an element that looks another service up', async () => {
      pools().register('audit', () => journal.open('audit'));
      guard((container) => void container.audit);
      registry.get('pool', 'a');
      await evict(registry, 'pool', 'a');
      expect(journal.take()).to.eql(['open audit 1', 'open a 1', 'close a 1']);
    });

    it('only by arguments that an element lets through', async () => {
      pools();
      guard((_container, _point, id) => (id === 'bad' ? JSON.parse('{') : 'cached'));
      await evict(registry, 'pool', 'a');
      expect((await rejectionOf(evict(registry, 'pool', 'bad'))).message).to.include('JSON');
    });
  });

  describe('that are one object keep it open until the last has gone', () => {
    let shared;
    beforeEach(() => (shared = journal.open('shared')));

    async function expectLastToClose() {
      await evict(registry, 'pool', 'c');
      expect(shared.isClosed).to.equal(false);
      await evict(registry, 'pool', 'b');
      expect(shared.isClosed).to.equal(true);
    }

    it('if one was still being built at an earlier eviction', async () => {
      const connecting = gate();
      const factory = async (_c, _point, id) => (id === 'a' ? {} : (await connecting.promise, shared));
      await registry.registerAsync('pool', factory, { model: 'multiton' }).resolve('pool', 'a');
      const building = registry.resolve('pool', 'b');
      await evict(registry, 'pool', 'a');
      connecting.open();
      await Promise.all([building, registry.resolve('pool', 'c')]);
      await expectLastToClose();
    });

    it('if one was deferred and unused at an earlier eviction', async () => {
      registry.register('pool', (_c, _point, id) => (id === 'a' ? {} : shared), { model: 'multiton_deferred' });
      const [a, b, c] = ['a', 'b', 'c'].map((id) => registry.get('pool', id));
      expect(a.id).to.equal(undefined);
      await evict(registry, 'pool', 'a');
      expect([b.id, c.id]).to.eql(['shared 1', 'shared 1']);
      await expectLastToClose();
    });

    it('beside one that is a number', async () => {
      registry.register('pool', (_c, _point, id) => (id === 'a' ? 1 : shared), { model: 'multiton' });
      for (const id of ['a', 'b', 'c']) registry.get('pool', id);
      await expectLastToClose();
    });
  });

  describe('in a refresh', () => {
    beforeEach(() => {
      registry.registerValue('hosts', { a: 'one', b: 'two' }, { tracked: true });
      const factory = ({ hosts }, _point, id) => {
        if (hosts[id] === null) throw absent();
        return { host: hosts[id].toUpperCase() };
      };
      registry.register('pool', factory, { model: 'multiton' });
      for (const id of ['a', 'b']) registry.get('pool', id);
    });

    it('count as kept only if none was rebuilt or removed', async () => {
      expect(await registry.replace('hosts', { a: 'one', b: 'two' })).to.eql({ rebuilt: ['hosts'], kept: ['pool'] });
      expect(await registry.replace('hosts', { a: 'one', b: 'new' })).to.eql({ rebuilt: ['hosts', 'pool'], kept: [] });
      expect(await registry.replace('hosts', { a: 'one', b: null })).to.eql({
        rebuilt: ['hosts'],
        kept: [],
        removed: ['pool'],
      });
    });

    it('say how to let go of a key whose build fails', async () => {
      const { message } = await rejectionOf(registry.replace('hosts', { a: 'one' }));
      expect(message.split('\n').at(-1)).to.equal(
        'If pool("b") should no longer exist, throw absent() in its factory, or evict() it first.',
      );
    });

    it('give no such advice for a singleton, or for a service that is missing', async () => {
      const read = sinon.stub();
      registry.register('one', read).register('many', (c) => read(c), { model: 'multiton' });
      for (const [name, failure] of [
        ['one', () => JSON.parse('{')],
        ['many', (c) => c.missing],
      ]) {
        read.reset();
        registry.get(name);
        read.callsFake(failure);
        expect((await rejectionOf(registry.refresh(name))).message).to.not.include('evict()');
      }
    });
  });

  it('leave what passes through a factory as it is', async () => {
    registry = createRegistry({ passThrough: () => true })
      .use(lifecycles())
      .use(refresh());
    const factory = sinon.stub();
    registry.register('pool', factory, { model: 'multiton' }).get('pool', 'a');
    factory.throws(Object.assign(new Error('redirect'), { code: 'BUILD_FAILED' }));
    expect((await rejectionOf(registry.refresh('pool'))).message).to.equal('redirect');
  });
});
