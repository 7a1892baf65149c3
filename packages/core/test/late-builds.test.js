import { createRegistry, onStart, onStop } from '@needle/core';
import { stopServices } from '@needle/core/plugin';
import { expect } from 'chai';

const turn = () => new Promise(setImmediate);

describe('while a stop hook is awaited', () => {
  let events, release, registry;
  beforeEach(() => {
    events = [];
    const released = new Promise((resolve) => (release = resolve));
    const stopping = (name, needs, wait) => (c) => {
      onStop(c, () => (events.push(`stop ${name}`), wait));
      return needs.map((need) => c[need]);
    };
    registry = createRegistry()
      .register('pool', stopping('pool', []))
      .register('worker', stopping('worker', ['pool'], released))
      .register('late', stopping('late', ['pool']));
  });

  for (const [what, end] of Object.entries({ dispose: (each) => each.dispose(), stopServices })) {
    it(`a service that is built under ${what}() stops before what it holds`, async () => {
      registry.get('worker');
      const ending = end(registry);
      registry.get('late');
      release();
      await ending;
      expect(events).to.eql(['stop worker', 'stop late', 'stop pool']);
    });
  }
});

describe('while a failed start waits for a disposer', () => {
  it('an older service that takes one of its builds is still closed after those that hold it', async () => {
    const closed = [];
    const noting = (name) => ({ dispose: () => void closed.push(name) });
    let release;
    const registry = createRegistry()
      .register('locator', (c) => ({ find: () => c.pool }), noting('locator'))
      .registerAsync('pool', async () => ({}), noting('pool'))
      .registerAsync('holder', async (c) => ({ locator: c.locator }), noting('holder'))
      .registerAsync('slow', async () => ({}), { dispose: () => new Promise((resolve) => (release = resolve)) })
      .registerAsync('broken', () => Promise.reject(new Error('Broken.')));
    const { locator } = registry;
    const start = registry.start().catch(({ code }) => code);
    await turn();
    locator.find();
    release();
    expect(await start).to.equal('BUILD_FAILED');
    expect(closed).to.eql(['holder', 'locator', 'pool']);
  });
});

describe('after its parent was disposed', () => {
  it("a child registry's start runs the start hooks", async () => {
    const started = [];
    const parent = createRegistry();
    const child = createRegistry({ parent }).registerAsync('worker', async (c) => onStart(c, () => started.push(1)));
    await parent.dispose();
    await child.start();
    expect(started).to.eql([1]);
  });
});

describe("when another registry has built on a start's service, and the start fails", () => {
  for (const isFinished of [true, false]) {
    it(`what holds that service through others is closed too, if ${isFinished ? 'built' : 'under way'}`, async () => {
      const closed = [];
      const noting = (name) => ({ dispose: () => void closed.push(name) });
      let fail, finish;
      const library = createRegistry()
        .register('pool', () => ({}), noting('pool'))
        .registerAsync('broken', () => new Promise((_, reject) => (fail = reject)));
      const app = createRegistry()
        .register('store', () => ({ pool: library.pool }), noting('store'))
        .registerAsync(
          'server',
          (c) => new Promise((resolve) => (finish = resolve.bind(null, [c.store]))),
          noting('server'),
        );
      const start = library.start().catch(({ code }) => code);
      const server = app.resolve('server').catch(({ code }) => code);
      if (isFinished) await (finish(), server);
      fail(new Error('Broken.'));
      expect(await start).to.equal('BUILD_FAILED');
      finish();
      if (!isFinished) expect(await server).to.equal('DISPOSED');
      expect(closed).to.eql(isFinished ? ['server', 'store', 'pool'] : ['store', 'pool', 'server']);
    });
  }
});

describe('a service that is registered again before its turn in a start', () => {
  for (const [eager, expected] of [
    [true, ['new']],
    [false, []],
  ]) {
    it(`is ${eager ? 'built from its new factory' : 'left alone if it is no longer eager'}`, async () => {
      const built = [];
      const registry = createRegistry()
        .registerAsync('first', turn)
        .registerAsync('second', async () => built.push('old'));
      const start = registry.start();
      registry.registerAsync('second', async () => built.push('new'), { eager });
      await start;
      expect(built).to.eql(expected);
    });
  }
});
