import { createRegistry } from '@needle/core';
import { liveConfig, refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import * as v from 'valibot';
import { z } from 'zod';
import { gate, rejectionOf, settle } from './support/waiting.js';

function memorySource(data) {
  const listeners = new Set();
  return {
    listeners,
    load: sinon.spy(() => data),
    watch(notify) {
      listeners.add(notify);
      return () => listeners.delete(notify);
    },
    save(next) {
      data = next;
      for (const notify of listeners) notify();
      return settle();
    },
  };
}

describe('liveConfig', () => {
  let source, registry, onRefresh, onError;
  function create(schema, data = { url: 'a', title: 't' }) {
    source = memorySource(data);
    onRefresh = sinon.spy();
    onError = sinon.spy();
    return (registry = createRegistry()
      .use(refresh({ onRefresh, onError }))
      .use(liveConfig('config', source, { schema }))
      .registerAsync('pool', async (c) => ({ url: c.config.url }))
      .register('view', (c) => ({ title: c.config.title }), { eager: true }));
  }
  afterEach(() => registry.dispose());

  it('loads at start, follows until disposal, and rebuilds only the readers of what changed', async () => {
    create();
    expect([source.load.called, source.listeners.size]).to.deep.equal([false, 0]);
    const { view } = await registry.start();
    await source.save({ url: 'b', title: 't' });
    expect(registry.pool.url).to.equal('b');
    expect(registry.view).to.equal(view);
    expect(onRefresh.args).to.deep.equal([[{ rebuilt: ['config', 'pool'], kept: ['view'] }]]);
    await registry.dispose();
    expect(source.listeners.size).to.equal(0);
  });

  it('installs refresh by itself, and lists no service but its own', async () => {
    registry = await createRegistry()
      .use(liveConfig('config', memorySource({})))
      .start();
    expect(registry.affectedBy('config')).to.deep.equal([]);
    expect(registry.keys()).to.deep.equal(['config']);
  });

  it('refreshes nothing for identical data, and once for a burst', async () => {
    await create().start();
    await source.save({ url: 'a', title: 't' });
    expect(onRefresh.callCount).to.equal(0);
    await Promise.all(['b', 'c', 'd'].map((url) => source.save({ url, title: 't' })));
    expect([onRefresh.callCount, registry.pool.url]).to.deep.equal([1, 'd']);
  });

  it('applies a change that comes while the last is being applied', async () => {
    const slow = gate();
    await create()
      .registerAsync('slow', async (c) => c.config.url === 'b' && slow.promise)
      .start();
    await source.save({ url: 'b' });
    await source.save({ url: 'c' });
    slow.open();
    await settle();
    expect(registry.pool.url).to.equal('c');
  });

  it('applies a change that comes during start', async () => {
    const slow = gate();
    create().registerAsync('slow', async (c) => ({ url: c.config.url, waited: await slow.promise }));
    const started = registry.start();
    await settle();
    await source.save({ url: 'b', title: 'u' });
    slow.open();
    await started;
    await settle();
    expect([registry.pool.url, registry.slow.url, registry.view.title]).to.deep.equal(['b', 'b', 'u']);
  });

  it('keeps the old data when a service refuses the new, and tries the same data again at the next notice', async () => {
    const check = sinon.stub();
    check.onSecondCall().throws(new Error('not yet'));
    await create()
      .registerAsync('picky', async (c) => check(c.config.url))
      .start();
    await source.save({ url: 'b' });
    expect([registry.config.url, registry.pool.url]).to.deep.equal(['a', 'a']);
    expect(onError.firstCall.args[0].message).to.include('not yet');
    await source.save({ url: 'b' });
    expect(registry.pool.url).to.equal('b');
  });

  it('refuses a list', async () => {
    await create().start();
    await source.save([1]);
    expect([registry.config.url, onError.args[0][0].message]).to.deep.equal([
      'a',
      '"config" is not valid: it must be a mapping of keys to values',
    ]);
  });

  it('keeps a replacement when the source gives the same data again', async () => {
    await create().start();
    await registry.replace('config', { url: 'by hand' });
    await source.save({ url: 'a', title: 't' });
    expect(registry.pool.url).to.equal('by hand');
  });

  it("lets the source's next change override a replacement", async () => {
    await create().start();
    await registry.replace('config', { url: 'by hand' });
    expect(registry.pool.url).to.equal('by hand');
    await source.save({ url: 'b' });
    expect(registry.pool.url).to.equal('b');
  });

  it('reloads on refresh, and never writes to the data of the source', async () => {
    const data = { url: 'a' };
    await create(undefined, data).start();
    registry.config.url = 'assigned';
    expect(data.url).to.equal('a');
    await registry.refresh('config');
    expect(registry.pool.url).to.equal('a');
  });

  it('gives a fork its own watch and its own data', async () => {
    await create().start();
    const fork = await registry.fork().start();
    await source.save({ url: 'b' });
    expect([registry.pool.url, fork.pool.url]).to.deep.equal(['b', 'b']);
    await fork.dispose();
    expect(source.listeners.size).to.equal(1);
  });

  it('passes trouble with the watching to onError', async () => {
    await create().start();
    const trouble = new Error('lost');
    for (const notify of source.listeners) notify(trouble);
    expect(onError.args).to.deep.equal([[trouble]]);
  });

  for (const [library, schema] of Object.entries({
    zod: z.object({ url: z.enum(['a', 'b']), title: z.string().default('untitled') }),
    valibot: v.object({ url: v.picklist(['a', 'b']), title: v.optional(v.string(), 'untitled') }),
  })) {
    it(`takes defaults and faults from ${library}, and quotes no value`, async () => {
      await create(schema, { url: 'a' }).start();
      expect(registry.view.title).to.equal('untitled');
      await source.save({ url: 'postgres://me:hunter2@db' });
      expect(registry.pool.url).to.equal('a');
      expect(onError.firstCall.args[0].message)
        .to.match(/"config" is not valid: url: /)
        .and.not.include('hunter2');
    });
  }

  it('awaits an async schema', async () => {
    await create(z.object({ url: z.string().transform(async (url) => url.toUpperCase()) })).start();
    expect(registry.pool.url).to.equal('A');
  });

  it('fails the start on invalid data, stops watching, and can start later', async () => {
    const error = await rejectionOf(create(z.object({ url: z.string() }), { url: 5 }).start());
    expect(error).to.deep.include({ code: 'INVALID_CONFIGURATION', path: ['config'] });
    expect(source.listeners.size).to.equal(0);
    await source.save({ url: 'b' });
    expect((await registry.start()).pool.url).to.equal('b');
  });

  it('refuses wrong arguments', () => {
    expect(() => liveConfig('config', 'app.yml')).to.throw('fileSource(path)');
    expect(() => liveConfig('config', memorySource({}), { schema: {} })).to.throw('Standard Schema');
    expect(() => liveConfig('config', memorySource({}), z.object({}))).to.throw('as { schema }');
  });
});
