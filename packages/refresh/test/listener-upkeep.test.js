import { EventEmitter } from 'node:events';
import { createRegistry, live, onStop, unwrap } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { gate, rejectionOf } from './support/waiting.js';

describe('the listeners of a proxy', () => {
  let registry, heard, onError;
  beforeEach(() => {
    [heard, onError] = [sinon.spy(), sinon.spy()];
    registry = createRegistry().use(lifecycles()).use(refresh({ onError }));
  });
  afterEach(() => (sinon.restore(), registry.dispose()));
  const proxyOf = (factory, options) => live(registry.register('bus', factory, options), 'bus');
  const emitter = () => new EventEmitter().setMaxListeners(0);

  describe('on an instance that Needle closes', () => {
    it("do not hear its stop hook at a refresh, but do at the registry's disposal", async () => {
      proxyOf((c, _point, bus = emitter()) => (onStop(c, () => bus.emit('close')), bus)).on('close', heard);
      await registry.refresh('bus');
      expect(heard.callCount).to.equal(0);
      await registry.dispose();
      expect(heard.callCount).to.equal(1);
    });

    it('do not hear the disposer of a successor that is refused', async () => {
      proxyOf(emitter, { dispose: (bus) => bus.emit('close'), healthCheck: () => JSON.parse('{') }).on('close', heard);
      await rejectionOf(registry.refresh('bus'));
      expect(heard.callCount).to.equal(0);
    });

    for (const [type, isThrown] of [
      ['error', false],
      ['close', true],
    ]) {
      it(`leave a late error ${isThrown ? 'unhandled' : 'handled'} if they were for "${type}"`, async () => {
        const old = unwrap(proxyOf(emitter).on(type, heard));
        await registry.refresh('bus');
        expect([old.listenerCount('error'), old.listeners(type).includes(heard)]).to.eql([isThrown ? 0 : 1, false]);
      });
    }
  });

  describe('that share a handler', () => {
    it('are told apart by the key of a multiton', async () => {
      registry.register('bus', emitter, { model: 'multiton' });
      const [a] = ['a', 'b'].map((key) => live(registry, 'bus', key).on('tick', heard));
      a.off('tick', heard);
      await registry.refresh('bus');
      expect(['a', 'b'].map((key) => registry.get('bus', key).listenerCount('tick'))).to.eql([0, 1]);
    });

    it('are told apart by who added them', async () => {
      const bus = proxyOf(emitter);
      registry.register('user', (c) => void live(c, 'bus').on('tick', heard)).get('user');
      await registry.refresh('bus');
      expect(bus.on('tick', heard).listenerCount('tick')).to.equal(2);
    });

    it('are told apart on an object that is both an emitter and a target', async () => {
      const both = (target = new EventTarget()) =>
        Object.assign(emitter(), {
          addEventListener: target.addEventListener.bind(target),
          removeEventListener: target.removeEventListener.bind(target),
          target,
        });
      const bus = proxyOf(() => both());
      bus.addEventListener('tick', heard);
      await registry.refresh('bus');
      bus.on('tick', heard).removeEventListener('tick', heard);
      await registry.refresh('bus');
      bus.target.dispatchEvent(new Event('tick'));
      expect([heard.callCount, bus.listenerCount('tick')]).to.eql([0, 1]);
    });

    it("are not removed by the wrapper of someone else's one-time listener", async () => {
      const bus = proxyOf(emitter).on('tick', heard);
      bus.off('tick', unwrap(bus).once('tick', heard).rawListeners('tick')[1]);
      await registry.refresh('bus');
      expect(bus.listeners('tick')).to.eql([heard]);
    });

    it("take the program's options when it adds a service's listener to a target again", async () => {
      const bus = proxyOf(() => new EventTarget());
      registry.register('user', (c) => void live(c, 'bus').addEventListener('tick', heard)).get('user');
      await registry.refresh('bus');
      bus.addEventListener('tick', heard, { once: true });
      [1, 2].forEach(() => bus.dispatchEvent(new Event('tick')));
      expect(heard.callCount).to.equal(1);
    });
  });

  it("reach a multiton's new instance whose build ends before a later key's", async () => {
    const connecting = gate();
    registry.registerAsync('bus', async (_c, _point, key) => (key === 'b' && (await connecting.promise), emitter()), {
      model: 'multiton',
    });
    await registry.resolve('bus', 'a');
    live(registry, 'bus', 'a').on('tick', heard);
    const refreshing = registry.refresh('bus');
    await Promise.resolve();
    const other = registry.resolve('bus', 'b');
    setImmediate(connecting.open);
    await Promise.all([refreshing, other]);
    expect(['a', 'b'].map((key) => registry.get('bus', key).listenerCount('tick'))).to.eql([1, 0]);
  });

  describe('in a long list are compared with those of the emitter, so that departed ones are freed,', () => {
    let bus, listed, timers;
    beforeEach(() => {
      timers = [];
      // These timers are not those of `setTimeout`, which a test runner may fake.
      sinon.stub(AbortSignal, 'timeout').callsFake(() => timers[timers.push(new AbortController()) - 1].signal);
      bus = proxyOf(emitter);
      listed = sinon.spy(unwrap(bus), 'listeners');
    });
    const add = (count) => Array.from({ length: count }, () => bus.on('tick', () => {}));

    it('from 32 on, each time that it has doubled', () => {
      add(200);
      expect(listed.returnValues.map(({ length }) => length)).to.eql([32, 64, 128]);
    });

    it('and once a second, until it is short', () => {
      add(40);
      timers[0].abort();
      expect([listed.callCount, AbortSignal.timeout.args]).to.eql([2, [[1000], [1000]]]);
      unwrap(bus).removeAllListeners();
      for (const timer of timers) timer.abort();
      expect([listed.callCount, timers.length]).to.eql([3, 3]);
    });

    it('but not after disposal', async () => {
      add(40);
      await registry.dispose();
      listed.resetHistory();
      timers[0].abort();
      expect([listed.callCount, timers.length]).to.eql([0, 1]);
    });
  });
});
