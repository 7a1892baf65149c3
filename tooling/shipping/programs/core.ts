import { createRegistry, live, NeedleError, scopeValue } from '@needle/core';
import { pointsOf } from '@needle/core/plugin';
import { same } from './same.js';

class Store {
  #rows = ['first'];
  count(): number {
    return this.#rows.length;
  }
}

export async function run(): Promise<void> {
  const closed: string[] = [];
  const registry = createRegistry()
    .registerAsync('store', async () => new Store(), { dispose: () => closed.push('store') })
    .register('report', (c) => ({ rows: c.store.count() }), { dispose: () => closed.push('report') })
    .register('user', scopeValue<string>())
    .register('greeting', ({ user }) => `Hello, ${user}`, { model: 'scoped' })
    // @ts-expect-error The types have arrived, so a wrong name does not compile.
    .register('broken', (c) => c.stoer);

  await registry.start();
  same(registry.report.rows, 1);
  same(live(registry, 'store').count(), 1);
  same(registry.createScope({ user: 'reader' }).greeting, 'Hello, reader');
  same([...pointsOf(registry)].includes(registry.point('report')), true);

  const failure = await registry.resolve('broken').catch((error: unknown) => error);
  same(failure instanceof NeedleError && [failure.code, failure.path], ['SERVICE_NOT_FOUND', ['broken', 'stoer']]);

  const fork = registry.fork().register('greeting', (_c, point) => point.fullName);
  same(fork.greeting, 'greeting');

  await registry.dispose();
  same(closed, ['report', 'store']);
}
