import { type Container, createRegistry, live, type Plugin, scopeValue } from '@needle/core';
import { expectTypeOf } from 'expect-type';

class Logger {
  log(_line: string): void {}
}
class Database {
  constructor(
    readonly url: string,
    readonly logger: Logger,
  ) {}
}

export const registry = createRegistry()
  .registerValue('url', 'sqlite:')
  .register('logger', () => new Logger())
  .registerClass('database', Database, ['url', 'logger'])
  .registerAsync('count', async ({ database }) => database.url.length, { dispose: (count) => count.toFixed() })
  .register('user', scopeValue<{ id: number }>())
  .register('printer', (_c, _point, kind: 'mono' | 'colour') => ({ kind }), { model: 'prototype', parameterized: true })
  .namespace('crypto', (ns) => ns.register('prng', (c) => c.url.length));

expectTypeOf(registry.url).toEqualTypeOf<string>();
expectTypeOf(registry.database).toEqualTypeOf<Database>();
expectTypeOf(registry.get('count')).toEqualTypeOf<number>();
expectTypeOf(registry.resolve('count')).toEqualTypeOf<Promise<number>>();
expectTypeOf(registry.printer('mono').kind).toEqualTypeOf<'mono' | 'colour'>();
expectTypeOf(registry.get('printer', 'mono').kind).toEqualTypeOf<'mono' | 'colour'>();
expectTypeOf(registry.crypto.prng).toEqualTypeOf<number>();
expectTypeOf(registry.crypto.logger).toEqualTypeOf<Logger>();
expectTypeOf(live(registry, 'user')).toEqualTypeOf<{ id: number }>();
expectTypeOf(registry.createScope({ user: { id: 1 } }).user.id).toEqualTypeOf<number>();
expectTypeOf(createRegistry({ parent: registry }).register('x', (c) => c.url).x).toEqualTypeOf<string>();

const library = {
  register_services: (c: Container<{ logger: Logger }>) => c.register('audit', ({ logger }) => [logger]),
};
expectTypeOf(registry.use(library).audit).toEqualTypeOf<Logger[]>();
declare const plugin: Plugin<{ clock: Date }, object, { tick(): number }>;
expectTypeOf(
  registry
    .use(plugin)
    .register('now', (c) => c.clock)
    .tick(),
).toEqualTypeOf<number>();

// @ts-expect-error: a need is not met
createRegistry().use(library);
// @ts-expect-error: unknown name
registry.databse;
// @ts-expect-error: unknown name
registry.get('databse');
// @ts-expect-error: wrong argument
registry.get('printer', 'sepia');
// @ts-expect-error: an override of another type
registry.register('url', () => 5);
// @ts-expect-error: a promise
registry.register('late', async () => 5);
// @ts-expect-error: reserved
registry.register('get', () => 5);
// @ts-expect-error: names in the wrong order
registry.registerClass('other', Database, ['logger', 'url']);
// @ts-expect-error: unknown option
registry.register('a', () => 5, { modle: 'prototype' });
