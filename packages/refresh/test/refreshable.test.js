import { createRegistry, unwrap } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { proxySuite } from '../../../tooling/test/proxy-suite.js';
import { settle } from './support/waiting.js';

const create = () => createRegistry().use(lifecycles()).use(interceptors()).use(refresh());

describe('the refreshable model', () => {
  it('shows an async factory the new instance through a service between them, also after an await', async () => {
    const registry = await create()
      .registerValue('n', 1)
      .register('box', ({ n }) => ({ n }), { model: 'refreshable' })
      .register('reader', ({ box }) => ({ read: () => box.n }))
      .register('holder', ({ box }) => ({ box }), { eager: true })
      .registerAsync('cache', ({ reader }) => settle().then(() => reader.read()))
      .start();
    await registry.replace('n', 2);
    expect(registry.cache).to.equal(2);
    expect(registry.holder.box).to.equal(registry.box);
  });

  it('hands out one proxy, which always reaches the current instance', async () => {
    const registry = create()
      .registerValue('n', 1)
      .register('box', ({ n }) => ({ read: () => n }), { model: 'refreshable' });
    const { box } = registry;
    const { read } = box;
    await registry.replace('n', 2);
    expect(registry.box).to.equal(box);
    expect([box.read(), read()]).to.deep.equal([2, 2]);
  });

  it('is rebuilt at the next use of its proxy after dirty', () => {
    let builds = 0;
    const registry = create().register('box', () => ({ build: ++builds }), { model: 'refreshable' });
    const { box } = registry;
    registry.dirty('box');
    expect(builds).to.equal(1);
    expect(box.build).to.equal(2);
  });

  it('shows the new instance to the dependents that are rebuilt with it, before and after an await', async () => {
    const registry = await create()
      .registerValue('n', 1)
      .register('box', ({ n }) => ({ n }), { model: 'refreshable' })
      .register('now', (c) => c.box.n, { eager: true })
      .registerAsync('later', async ({ box }) => (await settle(), box.n))
      .start();
    await registry.replace('n', 2);
    expect([registry.now, registry.later]).to.deep.equal([2, 2]);
  });

  it('follows a new registration', () => {
    const registry = create().register('box', () => ({ n: 1 }), { model: 'refreshable' });
    const { box } = registry;
    registry.register('box', () => ({ n: 2 })).dirty('box');
    expect(box.n).to.equal(2);
  });

  it('refuses use after disposal', async () => {
    const registry = create().register('box', () => ({ n: 1 }), { model: 'refreshable' });
    const { box } = registry;
    await registry.dispose();
    expect(() => box.n)
      .to.throw()
      .with.property('code', 'DISPOSED');
  });

  it('names a service that is a primitive, or has many instances', () => {
    const registry = create()
      .register('count', () => 1, { model: 'refreshable' })
      .register('many', () => ({}), { pipeline: ['refreshable'] });
    expect(() => registry.count).to.throw(/"count".*primitive/);
    expect(() => registry.many).to.throw(/"many".*only a singleton/);
  });

  for (const [title, pipeline, isIntercepted] of [
    ['alone', ['refreshable', 'singleton'], false],
    ['over an interceptor', ['refreshable', 'singleton'], true],
    ['over a deferred, intercepted service', ['refreshable', 'singleton', 'deferred'], true],
  ]) {
    describe(`as a proxy, ${title}`, () => {
      proxySuite({
        unwrap,
        isMoving: true,
        isLazy: pipeline.includes('deferred'),
        behindProxy(factory, options) {
          const registry = create().register('service', factory, { ...options, pipeline });
          if (isIntercepted) registry.intercept('service').doing((chain, context) => chain.processNext(context));
          return { registry, proxy: registry.service };
        },
      });
    });
  }
});
