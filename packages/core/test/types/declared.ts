import { createRegistry, live, type Namespace, type Parameterized, scopeValue } from '@needle/core';
import { expectTypeOf } from 'expect-type';

interface Hen {
  egg: Egg;
}
interface Egg {
  hen: Hen;
}
class Pool {
  constructor(readonly url: string) {}
}
export interface Services {
  url: string;
  mode: 'test' | 'live';
  pool: Pool;
  hen: Hen;
  egg: Egg;
  user: { id: number };
  printer: Parameterized<[kind: 'mono' | 'colour'], { kind: string }>;
  crypto: Namespace<{ prng: () => number; hash: Namespace<{ salt: string }> }>;
}

// Any order, and cycles.
export const registry = createRegistry<Services>()
  .registerClass('pool', Pool, ['url'])
  .registerAsync('url', async (c) => c.mode)
  .registerValue('mode', 'test')
  .register('hen', (c) => ({ egg: live(c, 'egg') }))
  .register('egg', ({ hen }) => ({ hen }))
  .register('user', scopeValue<{ id: number }>())
  .register('printer', (_c, _point, kind) => ({ kind }), { model: 'prototype', parameterized: true })
  .namespace('crypto', (ns) => {
    ns.register('prng', (c) => () => c.hash.salt.length + c.url.length);
  });

registry.define((b) => {
  b.url(() => 'sqlite:').pool((c) => new Pool(c.url), { dispose: (pool) => pool.url });
  b.printer((_c, _point, kind) => (expectTypeOf(kind).toEqualTypeOf<'mono' | 'colour'>(), { kind }), {
    model: 'prototype',
    parameterized: true,
  });
  b.namespaceDefine('crypto', (crypto) => {
    crypto.prng(() => Math.random);
    crypto.namespace('hash', (hash) => hash.register('salt', (c) => c.url));
  });
  expectTypeOf(b.container.pool).toEqualTypeOf<Pool>();
});

// The declared type holds, whatever narrower type a factory returns.
expectTypeOf(registry.mode).toEqualTypeOf<'test' | 'live'>();
expectTypeOf(registry.hen.egg.hen).toEqualTypeOf<Hen>();
expectTypeOf(registry.get('printer', 'mono')).toEqualTypeOf<{ kind: string }>();
expectTypeOf(registry.crypto.hash.salt).toEqualTypeOf<string>();
expectTypeOf(registry.crypto.pool).toEqualTypeOf<Pool>();
expectTypeOf(registry.fork().createScope({ user: { id: 1 } }).user).toEqualTypeOf<{ id: number }>();

export const child = createRegistry<Services & { job: string }>({ parent: registry }).register('job', (c) => c.url);
export const open = createRegistry({ parent: registry }).register('job', (c) => c.url);

// @ts-expect-error: the name is not declared
registry.register('mailer', () => 1);
// @ts-expect-error: the name is not declared
registry.registerValue('mailer', 1);
// @ts-expect-error: the name is not declared
registry.namespace('mail', () => {});
// @ts-expect-error: the name is not declared
registry.define((b) => b.mailer(() => 1));
// @ts-expect-error: the name is not declared in the namespace
registry.namespace('crypto', (ns) => ns.register('cipher', () => 1));
// @ts-expect-error: the name is not declared
registry.register('url', (c) => c.host);

// @ts-expect-error: another type
registry.register('url', () => 5);
// @ts-expect-error: another type
registry.registerValue('mode', 'staging');
// @ts-expect-error: another type
registry.registerAsync('pool', async () => 'pool');
// @ts-expect-error: another type
registry.register('user', scopeValue<string>());
// @ts-expect-error: another type
registry.define((b) => b.url(() => 5));
// @ts-expect-error: another type in a namespace
registry.namespaceDefine('crypto', (b) => b.prng(() => 'text'));
// @ts-expect-error: a promise needs registerAsync
registry.define((b) => b.url(async () => 'text'));
// @ts-expect-error: a parameterized service must say so
registry.register('printer', () => ({ kind: 'mono' }));
// @ts-expect-error: other arguments
registry.register('printer', (_c, _point, kind: number) => ({ kind: `${kind}` }), { parameterized: true });
// @ts-expect-error: the service is not parameterized
registry.register('url', () => 'text', { parameterized: true });
// @ts-expect-error: the service is no namespace
registry.namespace('url', () => {});
// @ts-expect-error: the constructor takes another type
registry.registerClass('pool', Pool, ['hen']);
