import { type Container, createRegistry, live, scopeValue, type ServicePoint, type ServicesOf } from '@needle/core';
import { expectTypeOf } from 'expect-type';

interface User {
  id: number;
}
class Logger {
  log(_line: string): void {}
}
class Database {
  constructor(
    readonly url: string,
    readonly logger: Logger,
  ) {}
}
class Table {
  constructor(
    readonly database: Database,
    readonly table: string,
  ) {}
}
const SECRET = Symbol('secret');

export const registry = createRegistry()
  .registerValue('url', 'sqlite:')
  .registerValue('promise', Promise.resolve(1))
  .registerValue(SECRET, 42)
  .registerClass('logger', Logger)
  .registerClass('database', Database, ['url', 'logger'], { dispose: (database) => database.url })
  .registerClass('table', Table, ['database'], { model: 'prototype', parameterized: true })
  .registerAsync('count', async ({ database }) => database.url.length, { dispose: (count) => count.toFixed() })
  .registerAsync('page', async (_c, _point, n: number) => [n], { model: 'prototype', parameterized: true })
  .register('user', scopeValue<User>())
  .register('maybe', (): User | undefined => undefined)
  .register('double', () => (n: number) => n * 2)
  .register('printer', (_c, _point, kind: 'mono' | 'colour') => ({ kind }), { model: 'prototype', parameterized: true })
  .namespace('crypto', (ns) =>
    ns.register('prng', (c) => c.url.length).namespace('hash', (inner) => inner.register('salt', (c) => [c.prng])),
  );

// Each way to register and to look up gives the exact type.
expectTypeOf(registry.url).toEqualTypeOf<string>();
expectTypeOf(registry.promise).toEqualTypeOf<Promise<number>>();
expectTypeOf(registry[SECRET]).toEqualTypeOf<number>();
expectTypeOf(registry.logger).toEqualTypeOf<Logger>();
expectTypeOf(registry.get('database')).toEqualTypeOf<Database>();
expectTypeOf(registry.maybe).toEqualTypeOf<User | undefined>();
expectTypeOf(registry.get('double')).toEqualTypeOf<(n: number) => number>();
expectTypeOf(registry.count).toEqualTypeOf<number>();
expectTypeOf(registry.resolve('count')).toEqualTypeOf<Promise<number>>();
expectTypeOf(registry.resolve('page', 1)).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(registry.optional('logger')).toEqualTypeOf<Logger | undefined>();
expectTypeOf(registry.table('posts')).toEqualTypeOf<Table>();
expectTypeOf(registry.printer('mono')).toEqualTypeOf<{ kind: 'mono' | 'colour' }>();
expectTypeOf(registry.get('printer', 'mono')).toEqualTypeOf<{ kind: 'mono' | 'colour' }>();
expectTypeOf(live(registry, 'user')).toEqualTypeOf<User>();
expectTypeOf(registry.tagged<Logger>('logger')).toEqualTypeOf<Logger[]>();
expectTypeOf<ServicesOf<typeof registry>['database']>().toEqualTypeOf<Database>();
registry.register('probe', (c, point) => {
  expectTypeOf(c.database).toEqualTypeOf<Database>();
  expectTypeOf(point).toEqualTypeOf<ServicePoint>();
});

// What the compiler cannot know is `unknown`, never `any`.
declare const runTimeName: string;
expectTypeOf(registry.get(runTimeName)).toBeUnknown();
expectTypeOf(registry.optional('absent')).toBeUnknown();
expectTypeOf(registry.tagged('route')).toEqualTypeOf<unknown[]>();
expectTypeOf(registry.registerValue(runTimeName, 1).url).toEqualTypeOf<string>();

// A service that is `any` or `never` spoils no other.
const odd = registry
  .register('parsed', () => JSON.parse('1'))
  .register('broken', (): never => {
    throw new Error();
  });
expectTypeOf(odd.get('parsed')).toBeAny();
expectTypeOf(odd.register('next', (c) => c.url).next).toEqualTypeOf<string>();

// Namespaces, scopes, children and forks carry the types along.
expectTypeOf(registry.crypto.prng).toEqualTypeOf<number>();
expectTypeOf(registry.crypto.logger).toEqualTypeOf<Logger>();
expectTypeOf(registry.crypto.hash.salt).toEqualTypeOf<number[]>();
expectTypeOf(registry.get('crypto').get('hash').get('prng')).toEqualTypeOf<number>();
expectTypeOf(registry.createScope({ user: { id: 1 } }).user).toEqualTypeOf<User>();
expectTypeOf(registry.fork().registerValue('url', 'other').database).toEqualTypeOf<Database>();
expectTypeOf((await registry.start({ signal: AbortSignal.timeout(1) })).count).toEqualTypeOf<number>();
expectTypeOf(registry.withDefaults({ model: 'scoped' }, (c) => c.register('x', () => [1])).x).toEqualTypeOf<number[]>();
export const child = createRegistry({ parent: registry }).register('x', (c) => c.parent.url + c.count);
expectTypeOf(child.x).toEqualTypeOf<string>();
{
  await using scope = registry.createScope();
  expectTypeOf(scope.url).toEqualTypeOf<string>();
}

// A container fits where fewer services are asked for.
export const narrower: Container<{ logger: Logger }> = registry;
// @ts-expect-error: a service is missing
export const wider: Container<{ mailer: Logger }> = registry;
// @ts-expect-error: a service has another type
export const different: Container<{ url: number }> = registry;

// @ts-expect-error: unknown name
registry.databse;
// @ts-expect-error: unknown name
registry.get('databse');
// @ts-expect-error: unknown name
void registry.resolve('databse');
// @ts-expect-error: unknown name
registry.pipeline('databse');
// @ts-expect-error: unknown name
live(registry, 'databse');
// @ts-expect-error: the name is in a namespace
registry.prng;
// @ts-expect-error: a chain knows only what came before
registry.register('early', (c) => c.late).register('late', () => 1);
// @ts-expect-error: a service cannot be assigned
registry.url = 'other';

// @ts-expect-error: wrong argument
registry.get('printer', 'sepia');
// @ts-expect-error: missing argument
registry.printer();
// @ts-expect-error: wrong argument
registry.table(5);
// @ts-expect-error: a singleton takes no arguments
registry.get('logger', 1);
// @ts-expect-error: arguments need `parameterized`
registry.register('sized', (_c, _point, size: number) => size, { model: 'prototype' });

// @ts-expect-error: an override of another type
registry.register('url', () => 5);
// @ts-expect-error: an override of another type
registry.registerValue('logger', {});
// @ts-expect-error: an override of another type
registry.registerAsync('count', async () => 'five');
// @ts-expect-error: an override of another type
registry.registerClass('database', Logger);
// @ts-expect-error: an override that takes other arguments
registry.register('printer', (_c, _point, _n: number) => ({ kind: 'mono' as const }), { parameterized: true });
// @ts-expect-error: a scope value of another type
registry.createScope({ user: 'ann' });
// @ts-expect-error: a scope value that nothing declares
registry.createScope({ usr: { id: 1 } });

// @ts-expect-error: a promise needs registerAsync
registry.register('late', async () => 5);
// @ts-expect-error: so does a promise that is only possible
registry.register('late', (): number | Promise<number> => 5);
// @ts-expect-error: reserved name
registry.register('get', () => 5);
// @ts-expect-error: reserved name
registry.registerValue('then', 5);
// @ts-expect-error: reserved name
registry.registerValue('hasOwnProperty', 5);
// @ts-expect-error: no factory
registry.register('a', 5);
// @ts-expect-error: unknown option
registry.register('a', () => 5, { modle: 'prototype' });
// @ts-expect-error: a disposer for another type
registry.register('a', () => 5, { dispose: (text: string) => text });
// @ts-expect-error: a value is never disposed
registry.registerValue('a', 5, { dispose() {} });

// @ts-expect-error: names in the wrong order
registry.registerClass('other', Database, ['logger', 'url']);
// @ts-expect-error: too few names
registry.registerClass('other', Database, ['url']);
// @ts-expect-error: no names
registry.registerClass('other', Database);
// @ts-expect-error: unknown name
registry.registerClass('other', Database, ['url', 'loger']);
