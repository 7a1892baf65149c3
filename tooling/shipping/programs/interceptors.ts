import { createRegistry } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { same } from './same.js';

export async function run(): Promise<void> {
  const registry = createRegistry()
    .use(interceptors())
    .register('prices', () => new Map([['tea', 3]]));
  const calls: unknown[] = [];
  registry.intercept('prices').doing((chain, context) => {
    calls.push([context.method, context.args]);
    return chain.processNext(context);
  });

  same(registry.prices.get('tea'), 3);
  same(calls, [['get', ['tea']]]);
}
