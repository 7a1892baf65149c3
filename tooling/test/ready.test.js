import { createRegistry, onDispose, ready, scopeValue } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import fc from 'fast-check';
import { expectRejection, throwing } from '../../packages/core/test/support/failures.js';
import { nextTurn } from '../../packages/core/test/support/turns.js';

describe('ready', () => {
  it('builds exactly the services that one depends on, and each async one once', async () => {
    const service = fc.record({ isAsync: fc.boolean(), uses: fc.uniqueArray(fc.nat(7), { maxLength: 3 }) });
    const property = fc.asyncProperty(fc.array(service, { minLength: 1, maxLength: 8 }), async (services) => {
      const registry = createRegistry();
      const built = [];
      const usesOf = (index) => services[index].uses.filter((used) => used > index && used < services.length);
      services.forEach(({ isAsync }, index) => {
        const factory = (c) => ({ uses: usesOf(index).map((used) => c[`s${used}`]), order: built.push(index) });
        if (isAsync) registry.registerAsync(`s${index}`, async (c) => factory(c));
        else registry.register(`s${index}`, factory);
      });
      const needed = new Set([0]);
      for (const index of needed) usesOf(index).forEach((used) => needed.add(used));

      const [first, second] = await Promise.all([ready(registry, 's0'), ready(registry, 's0')]);
      expect(first).to.equal(second).and.equal(registry.s0);
      expect(built).to.have.members([...needed]);
    });
    await fc.assert(property, { seed: 22, numRuns: 100 });
  });

  it('waits for the clean-ups of a factory before it builds what was missing', async () => {
    const events = [];
    const registry = createRegistry()
      .registerAsync('database', async () => events.push('database'))
      .register('users', (c) => {
        events.push('lock');
        onDispose(c, () => nextTurn().then(() => events.push('unlock')));
        return c.database;
      });
    await ready(registry, 'users');
    expect(events).to.eql(['lock', 'unlock', 'database', 'lock']);
  });

  it('passes arguments, and builds each multiton instance that is asked for', async () => {
    const registry = createRegistry()
      .use(lifecycles())
      .registerAsync('pool', async (_c, _point, id) => `pool ${id}`, { model: 'multiton' })
      .register('report', (c, _point, ...ids) => ids.map((id) => c.pool(id)), { model: 'multiton' });
    expect(await ready(registry, 'report', 'a', 'b', 'c')).to.eql(['pool a', 'pool b', 'pool c']);
  });

  it('builds a scoped service in its scope, through a namespace', async () => {
    const registry = createRegistry()
      .register('id', scopeValue())
      .namespace('users', (users) => users.registerAsync('user', async (c) => `user ${c.id}`, { model: 'scoped' }))
      .register('greeting', (c) => `Hello, ${c.users.user}`, { model: 'prototype' });
    const greetings = [1, 2].map((id) => ready(registry.createScope({ id }), 'greeting'));
    expect(await Promise.all(greetings)).to.eql(['Hello, user 1', 'Hello, user 2']);
  });

  it('runs the factory of a deferred service', async () => {
    const registry = createRegistry()
      .use(lifecycles())
      .registerAsync('url', async () => 'sqlite:')
      .register('database', (c) => ({ url: c.url }), { model: 'singleton_deferred' });
    expect((await ready(registry, 'database')).url).to.equal('sqlite:');
  });

  it('finds the cause in an error that a factory has wrapped', async () => {
    const registry = createRegistry()
      .registerAsync('url', async () => 'sqlite:')
      .register('database', (c) => {
        try {
          return c.url;
        } catch (cause) {
          throw new Error('No database.', { cause });
        }
      });
    expect(await ready(registry, 'database')).to.equal('sqlite:');
  });

  it('rejects with the failure of a dependency, after one run of its factory', async () => {
    let runs = 0;
    const registry = createRegistry()
      .registerAsync('database', async () => throwing(new Error(`refused ${++runs}`))())
      .register('users', (c) => c.database);
    await expectRejection(ready(registry, 'users'), 'BUILD_FAILED', /"database".*refused 1/);
  });

  it('reports a cycle of async services', async () => {
    const registry = createRegistry()
      .registerAsync('hen', async (c) => c.egg)
      .registerAsync('egg', async (c) => c.hen);
    await expectRejection(ready(registry, 'hen'), 'CIRCULAR_DEPENDENCY', /hen -> egg -> hen/);
  });

  it('gives up where waiting cannot help', async () => {
    const registry = createRegistry()
      .registerAsync('token', async () => 1, { model: 'prototype' })
      .register('client', (c) => c.token)
      .register('sdk', () => createRegistry().registerAsync('link', async () => 1).link);
    await expectRejection(ready(registry, 'client'), 'NOT_READY', /"token"/);
    await expectRejection(ready(registry, 'sdk'), 'NOT_READY', /"link"/);
  });

  it('rejects what is no container or no service', async () => {
    await expectRejection(ready(undefined, 'users'), 'INVALID_CONFIGURATION', /takes a container/);
    await expectRejection(ready(createRegistry(), 'users'), 'SERVICE_NOT_FOUND');
  });
});
