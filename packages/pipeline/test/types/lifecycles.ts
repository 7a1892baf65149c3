import { createServer, type IncomingMessage } from 'node:http';
import { createRegistry, live, type Parameterized, scopeValue } from '@needle/core';
import { lifecycles, threadPerRequest } from '@needle/pipeline';
import { expectTypeOf } from 'expect-type';

interface User {
  name: string;
}

const registry = createRegistry()
  .use(lifecycles())
  .register('user', scopeValue<User>())
  .register('session', (c) => ({ user: c.user }), { model: 'threaded', mainThread: true })
  .register('index', () => new Map<string, number>(), { model: 'singleton_deferred_initialize', initMethod: 'clear' })
  .register('printer', (_c, _point, color: boolean) => ({ color }), { model: 'multiton_deferred' })
  .registerAsync('shard', async (_c, _point, id: number) => ({ id }), { model: 'multiton' });

expectTypeOf(registry.index).toEqualTypeOf<Map<string, number>>();
expectTypeOf(live(registry, 'session')).toEqualTypeOf<{ user: User }>();

// A multiton is a function.
expectTypeOf(registry.printer(true)).toEqualTypeOf<{ color: boolean }>();
expectTypeOf(registry.resolve('shard', 1)).toEqualTypeOf<Promise<{ id: number }>>();
// @ts-expect-error wrong argument
registry.printer('mono');
// @ts-expect-error missing argument
registry.get('printer');
createRegistry<{ printer: Parameterized<[color: boolean], string> }>()
  .use(lifecycles())
  .define((b) => b.printer((_c, _point, color) => color.toString(), { model: 'multiton' }));

// @ts-expect-error a method's name is wanted
registry.register('a', () => ({}), { model: 'singleton_initialize', initMethod: () => {} });
// @ts-expect-error a boolean is wanted
registry.register('a', () => ({}), { model: 'threaded', mainThread: 'yes' });

// A thread's scope, values and result are typed.
expectTypeOf(registry.runThread((scope) => scope.session.user, { user: { name: '' } })).toEqualTypeOf<Promise<User>>();
expectTypeOf(registry.runThread(async () => 1)).toEqualTypeOf<Promise<number>>();
// @ts-expect-error wrong value
registry.runThread(() => {}, { user: 'reader' });
// @ts-expect-error unknown name
registry.runThread(() => {}, { usr: { name: '' } });
// @ts-expect-error the plugin is not installed
createRegistry().runThread(() => {});

const thread = threadPerRequest(registry, (request) => ({ user: { name: request.url ?? '' } }));
createServer((request, response) => thread(request, response, () => response.end()));
threadPerRequest(registry, async (request: IncomingMessage) => ({ user: { name: request.httpVersion } }), {
  onError(error, request) {
    expectTypeOf(error).toBeUnknown();
    expectTypeOf(request).toEqualTypeOf<IncomingMessage>();
  },
});
// @ts-expect-error wrong value
threadPerRequest(registry, () => ({ user: 'reader' }));
// @ts-expect-error the plugin is not installed
threadPerRequest(createRegistry());
