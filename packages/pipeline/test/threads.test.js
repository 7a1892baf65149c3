import { execFileSync } from 'node:child_process';
import { setImmediate as tick } from 'node:timers/promises';
import { createRegistry, live, scopeValue } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import sinon from 'sinon';

const model = 'threaded';
const failureOf = (promise) => promise.then(expect.fail, (error) => error);

const create = (options) =>
  createRegistry()
    .use(lifecycles())
    .register('user', scopeValue())
    .register('session', (c) => ({ user: c.user }), { model, ...options });

describe('runThread', () => {
  it('resolves to what its callback gives, after disposing the scope', async () => {
    const events = [];
    const registry = create({ dispose: async () => events.push(await tick('disposed')) });
    events.push(await registry.runThread((scope) => scope.session.user, { user: 'reader' }));
    expect(events).to.deep.equal(['disposed', 'reader']);
  });

  it('gives one instance to the scope, the registry, and all that the callback starts', async () => {
    const registry = create();
    const sessions = await registry.runThread(
      (scope) =>
        Promise.all([
          scope.session,
          scope.createScope().session,
          tick().then(() => registry.session),
          new Promise((resolve) => setTimeout(() => resolve(registry.session))),
        ]),
      { user: 'reader' },
    );
    expect([...new Set(sessions)]).to.deep.equal([{ user: 'reader' }]);
  });

  const cause = new Error('failed');
  for (const [ending, end] of Object.entries({
    returns: () => 'done',
    throws: sinon.stub().throws(cause),
    rejects: () => tick().then(() => Promise.reject(cause)),
  })) {
    it(`disposes the thread's instances once when its callback ${ending}`, async () => {
      const dispose = sinon.spy();
      const registry = create({ dispose });
      const thread = registry.runThread(() => registry.session && end(), { user: 'reader' });
      expect(await thread.catch((error) => error)).to.equal(ending === 'returns' ? 'done' : cause);
      expect(dispose.callCount).to.equal(1);
      await registry.dispose();
      expect(dispose.callCount).to.equal(1);
    });
  }

  it('reports a failed disposal, and loses neither error when the callback failed too', async () => {
    const stuck = new Error('stuck');
    const registry = create({ dispose: () => Promise.reject(stuck) });
    const run = (end) => failureOf(registry.runThread(() => registry.session && end(), { user: 'reader' }));
    expect((await run(() => {})).errors).to.deep.equal([stuck]);

    const both = await run(() => Promise.reject(cause));
    expect([both.cause, both.errors[0], ...both.errors[1].errors]).to.have.ordered.members([cause, cause, stuck]);
  });

  it('lets a disposer use the thread', async () => {
    const seen = [];
    const registry = create({ dispose: () => seen.push(registry.session.user) });
    await registry.runThread(() => registry.session, { user: 'reader' });
    expect(seen).to.deep.equal(['reader']);
  });

  it('gives an inner thread its own instances, and the outer values only if the outer scope opens it', async () => {
    const registry = create();
    const work = async (scope) => {
      const outer = registry.session;
      const inner = await scope.runThread(() => registry.session);
      expect(inner).to.not.equal(outer);
      expect(inner.user).to.equal('reader');
      expect((await failureOf(registry.runThread(() => registry.session))).message).to.include('"user"');
      expect(registry.session).to.equal(outer);
    };
    await registry.runThread(work, { user: 'reader' });
  });

  it('keeps the threads of two registries apart, also those of a fork', async () => {
    const registry = create();
    const fork = registry.fork();
    const work = () => {
      expect(() => fork.session).to.throw('no thread is running');
      return fork.runThread(() => [registry.session.user, fork.session.user], { user: 'writer' });
    };
    expect(await registry.runThread(work, { user: 'reader' })).to.deep.equal(['reader', 'writer']);
  });

  it('serves the registries above and below its own, and no sibling', async () => {
    const parent = create();
    const [tenant, sibling] = [createRegistry({ parent }), createRegistry({ parent })];
    const values = { user: 'reader' };
    expect(await tenant.runThread(() => parent.session.user, values)).to.equal('reader');
    expect(await parent.runThread(() => tenant.session.user, values)).to.equal('reader');
    expect((await failureOf(tenant.runThread(() => sibling.session, values))).code).to.equal('NO_SCOPE');
  });

  it('does not make the registry a scope', async () => {
    const registry = create();
    expect((await failureOf(registry.runThread(() => registry.user, { user: 'reader' }))).code).to.equal('NO_SCOPE');
  });

  it('is the only part that needs AsyncLocalStorage', () => {
    const program = `
      delete process.getBuiltinModule;
      const { createRegistry } = await import('@needle/core');
      const { lifecycles } = await import('@needle/pipeline');
      const registry = createRegistry().use(lifecycles());
      registry.register('list', () => [1], { model: 'threaded_deferred', mainThread: true });
      console.log(registry.list[0], await registry.runThread(() => {}).catch((error) => error.message));`;
    const options = { cwd: import.meta.dirname, encoding: 'utf8' };
    expect(execFileSync(process.execPath, ['--input-type=module', '--eval', program], options)).to.match(
      /1.* Threads need AsyncLocalStorage/,
    );
  });

  it('rejects when it gets no function, or its registry is disposed', async () => {
    const registry = create();
    expect((await failureOf(registry.runThread({ user: 'reader' }))).message).to.include('takes a function');
    await registry.dispose();
    expect((await failureOf(registry.runThread(() => {}))).code).to.equal('DISPOSED');
  });
});

describe('a threaded service', () => {
  it('belongs to the thread whose scope is asked, also where an async factory opened it', async () => {
    const registry = create().registerAsync('job', (c) =>
      c.runThread((outer) => c.runThread((inner) => [outer.session.user, inner.session.user], { user: 'inner' }), {
        user: 'outer',
      }),
    );
    expect(await registry.resolve('job')).to.deep.equal(['outer', 'inner']);
  });

  it('is refused to a scoped service whose scope is older than the thread, but not to one of a later scope', async () => {
    const registry = create().register('checkout', (c) => c.session, { model: 'scoped' });
    const older = registry.createScope();
    const run = (work) => registry.runThread(work, { user: 'reader' });
    expect((await failureOf(run(() => older.checkout))).code).to.equal('CAPTIVE_DEPENDENCY');
    expect(await run(() => registry.createScope().checkout.user)).to.equal('reader');
  });

  it('is refused outside a thread, also in a plain scope', () => {
    const registry = create();
    for (const container of [registry, registry.createScope({ user: 'reader' })]) {
      expect(() => container.session)
        .to.throw(/"session".*runThread/)
        .with.property('code', 'NO_SCOPE');
    }
  });

  it('is refused to work that outlives its thread', async () => {
    const registry = create();
    let resume, late;
    await registry.runThread(() => {
      late = new Promise((resolve) => (resume = resolve)).then(() => registry.session);
    });
    resume();
    expect((await failureOf(late)).message).to.include('this thread has ended');
  });

  it('has one more instance outside all threads with mainThread', async () => {
    const dispose = sinon.spy();
    const registry = create().register('buffer', () => [], { model, mainThread: true, dispose });
    const main = registry.buffer;
    expect(await registry.runThread(() => registry.buffer)).to.not.equal(main);
    expect(registry.buffer).to.equal(main);
    await registry.dispose();
    expect(dispose.args.map(([buffer]) => buffer === main)).to.deep.equal([false, true]);
  });

  it("never lets the main thread's deferred instance take from the thread that first uses it", async () => {
    const registry = create().register('audit', (c) => ({ session: c.session }), {
      model: 'threaded_deferred',
      mainThread: true,
    });
    const { audit } = registry;
    expect((await failureOf(registry.runThread(() => audit.session, { user: 'reader' }))).code).to.equal('NO_SCOPE');
  });

  it('is built against its own thread when deferred and first used in another', async () => {
    const registry = create().register('audit', (c) => ({ user: c.session.user }), { model: 'threaded_deferred' });
    const work = ({ audit }) => registry.runThread(() => audit.user, { user: 'writer' });
    expect(await registry.runThread(work, { user: 'reader' })).to.equal('reader');
  });

  it("sees its namespace's services and the thread's values", async () => {
    const registry = create().namespace('shop', (shop) =>
      shop.registerValue('currency', 'EUR').register('cart', (c) => [c.user, c.currency], { model }),
    );
    expect(await registry.runThread(() => registry.shop.cart, { user: 'reader' })).to.deep.equal(['reader', 'EUR']);
  });

  it('is built once per thread when async', async () => {
    const factory = sinon.spy(async (c) => (await tick(), { user: c.user }));
    const registry = create().registerAsync('profile', factory, { model });
    const work = async () => (await Promise.all([registry.resolve('profile'), registry.resolve('profile')]))[1].user;
    const users = ['reader', 'writer'];
    expect(await Promise.all(users.map((user) => registry.runThread(work, { user })))).to.deep.equal(users);
    expect(factory.callCount).to.equal(2);
  });

  it('cannot be kept by a singleton, inside a thread or outside', async () => {
    const registry = create().register('cache', (c) => c.session);
    const check = () =>
      expect(() => registry.cache)
        .to.throw(/"cache".*"session".*live/)
        .with.property('code', 'CAPTIVE_DEPENDENCY');
    check();
    await registry.runThread(check, { user: 'reader' });
  });

  it('takes no arguments, cannot be eager, and wants a boolean for mainThread', async () => {
    const registry = create();
    expect((await failureOf(registry.runThread(() => registry.get('session', 1)))).message).to.include('no arguments');
    expect(() => create({ eager: true })).to.throw(/"session".*eager/);
    expect(() => create({ mainThread: 'yes' })).to.throw(/"session".*mainThread/);
  });

  it('is built anew after reset()', async () => {
    const registry = create();
    const work = () => [registry.session, registry.pipeline('session').reset(), registry.session];
    const [before, , after] = await registry.runThread(work, { user: 'reader' });
    expect(after).to.not.equal(before);
  });
});

describe('live() in threads', () => {
  it('lets one singleton serve 100 interleaved threads, each with its own user', async () => {
    const registry = create().register('greeter', (c) => ({ user: live(c, 'user'), session: live(c, 'session') }));
    const ids = Array.from({ length: 100 }, (_, id) => id);
    async function work(id) {
      const first = registry.greeter.user.id;
      for (let turn = 0; turn <= id % 7; turn++) await tick();
      return [first, registry.greeter.user.id, registry.greeter.session.user.id];
    }
    const seen = await Promise.all(ids.map((id) => registry.runThread(() => work(id), { user: { id } })));
    expect(seen).to.deep.equal(ids.map((id) => [id, id, id]));
  });

  it("runs a method that was read in one thread on the calling thread's instance", async () => {
    const registry = create().register('log', () => [], { model });
    const log = live(registry, 'log');
    const [first, push] = await registry.runThread(() => [registry.log, log.push]);
    const second = await registry.runThread(() => (push('second'), registry.log));
    expect([first, second]).to.deep.equal([[], ['second']]);
  });

  it('throws outside a thread', () => {
    expect(() => live(create(), 'session').user)
      .to.throw('"session"')
      .with.property('code', 'NO_SCOPE');
  });
});
