import {
  type Container,
  createRegistry,
  decorate,
  mount,
  override,
  ready,
  resolveTagged,
  scopeValue,
  taggedAnywhere,
  token,
} from '@needle/core';
import { expectTypeOf } from 'expect-type';

export interface Options {
  url: string;
}
export class Http {
  constructor(readonly url: string) {}
}
export class Gateway {
  constructor(readonly http: Http) {}
}

const payments = {
  publicServices: ['gateway'] as const,
  registerServices: (container: Container<{ options: Options; clock: Date }>) =>
    container.register('http', (c) => new Http(c.options.url)).register('gateway', (c) => new Gateway(c.http)),
};

const base = createRegistry()
  .registerValue('clock', new Date())
  .registerValue('options', 'of another type')
  .registerValue('http', 80)
  .registerValue('config', { eu: { url: 'https://eu.example' } });

// The factories in `with` are given the container that `use` is called on.
export const registry = base
  .use(mount('eu', payments, { with: { options: (c) => c.config.eu } }))
  .use(mount('us', payments, { with: { options: async (c) => ({ url: c.options }) }, exports: ['gateway', 'http'] }));
expectTypeOf(registry.eu.gateway).toEqualTypeOf<Gateway>();
expectTypeOf(registry.us.http).toEqualTypeOf<Http>();
expectTypeOf(registry.http).toEqualTypeOf<number>();
// @ts-expect-error: private, though the application has that name too
registry.eu.http;
// @ts-expect-error: private
registry.eu.get('options');
// @ts-expect-error: the outer container has no such service
base.use(mount('eu', payments, { with: { options: (c) => c.confg.eu } }));
// @ts-expect-error: another type than the library needs
base.use(mount('eu', payments, { with: { options: () => ({ uri: '' }) } }));
// @ts-expect-error: the outer `options` has another type
base.use(mount('eu', payments));
// @ts-expect-error: `clock` is missing
createRegistry().use(mount('eu', payments, { with: { options: () => ({ url: '' }) } }));
// @ts-expect-error: the library has no such service
mount('eu', payments, { exports: ['gatway'] });

// A mount that is made apart states what its factories need.
export const apart = mount('eu', payments, {
  with: { options: (c: Container<{ config: { eu: Options } }>) => c.config.eu, clock: () => new Date() },
});
expectTypeOf(base.use(apart).eu.gateway).toEqualTypeOf<Gateway>();
// @ts-expect-error: `config` is missing
createRegistry().use(apart);

// Without a list, all that the library registers is public.
const open = createRegistry().use(
  mount(
    'open',
    { registerServices: payments.registerServices },
    { with: { options: () => ({ url: '' }), clock: () => new Date() } },
  ),
);
expectTypeOf(open.open.http).toEqualTypeOf<Http>();
// @ts-expect-error: a service in `with` is private
open.open.options;

// A library that imports nothing states its services itself.
declare const plain: {
  registerServices(container: object): void;
  publicServices: readonly ['gateway'];
  requiredServices: readonly ['options', 'logger'];
  '~plugin'?: { adds: { gateway: Gateway; http: Http }; needs: { options: Options } };
};
const logging = createRegistry().registerValue('logger', console);
const stated = logging.use(mount('eu', plain, { with: { options: () => ({ url: '' }) } }));
expectTypeOf(stated.eu.gateway).toEqualTypeOf<Gateway>();
// @ts-expect-error: private
stated.eu.http;
// @ts-expect-error: `options` is missing
logging.use(mount('eu', plain));
// @ts-expect-error: `logger` is missing
createRegistry().use(mount('eu', plain, { with: { options: () => ({ url: '' }) } }));

// Modules work in a strict registry, in a namespace and through a builder.
const visits = {
  registerServices: (c: Container) => c.register('visitor', scopeValue<string>()).registerValue('limit', 5),
};
const strict = createRegistry({ strict: true }).use(mount('visits', visits));
expectTypeOf(strict.register('limit', (c) => c.visits.limit).limit).toEqualTypeOf<number>();
const nested = base.namespace('shop', (shop) =>
  shop.use(mount('eu', payments, { with: { options: (c) => c.config.eu } })),
);
expectTypeOf(nested.shop.eu.gateway).toEqualTypeOf<Gateway>();
base.define((b) => b.use(mount('eu', payments, { with: { options: (c) => c.config.eu } })));

// A full name has the type of a public service. A private one has none.
override(registry, 'eu.http', () => new Http('fake'));
decorate(registry, 'eu.gateway', (inner) => new Gateway(inner.http));
override(nested, 'shop.eu.gateway', (c) => new Gateway(new Http(c.options)));
// @ts-expect-error: another type
override(registry, 'eu.gateway', () => 5);
// @ts-expect-error: no such module
override(registry, 'asia.http', () => 5);

const Handlers = token<(message: string) => void>('Handlers');
expectTypeOf(taggedAnywhere(registry, Handlers)).toEqualTypeOf<((message: string) => void)[]>();
expectTypeOf(resolveTagged<number>(registry, 'ports', { anywhere: true })).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(ready(registry.eu, 'gateway')).toEqualTypeOf<Promise<Gateway>>();
// @ts-expect-error: no such service
void ready(registry, 'gateway');
