import { createRegistry, type Namespace } from '@needle/core';
import { extras } from '@needle/extras';
import { expectTypeOf } from 'expect-type';
import cryptoLibrary, { type CryptoServices, type Passwords, type Tokens } from 'needle-example-crypto';

const base = createRegistry().use(extras()).registerValue('port', 80);

// A type argument adds the library's services, and keeps what the container had.
export const loaded = (await base.requireLibrary<CryptoServices>('needle-example-crypto', { from: import.meta.url }))
  .register('token', (c) => c.crypto.tokens.create())
  .register('address', (c) => `:${c.port}`);
expectTypeOf(loaded.crypto.passwords).toEqualTypeOf<Passwords>();
expectTypeOf(loaded.token).toEqualTypeOf<string>();
expectTypeOf(await loaded.runThread((scope) => scope.get('port'))).toEqualTypeOf<number>();
expectTypeOf((await loaded.require<{ mail: URL }>('./mail.js', 'Mail.Services', 'setUp')).mail).toEqualTypeOf<URL>();
loaded.fork().crypto.register('tokens', () => ({ create: () => 'fixed' }));
// @ts-expect-error -- an override must fit the library's type
loaded.fork().crypto.register('tokens', () => ({ create: () => 1 }));
// @ts-expect-error -- the library has no such service
loaded.crypto.ciphers;

// Without one, the container's type stays as it is.
expectTypeOf(await base.requireLibrary('needle-example-crypto')).toEqualTypeOf<typeof base>();
expectTypeOf(await base.require('./mail.js', undefined, undefined, { from: new URL('file:///') })).toEqualTypeOf(base);
// @ts-expect-error -- nothing has said what the library adds
(await base.requireLibrary('needle-example-crypto')).crypto;
// @ts-expect-error -- an unknown option
await base.requireLibrary('needle-example-crypto', { form: '.' });
// @ts-expect-error -- the methods come with the plugin
await createRegistry().requireLibrary('needle-example-crypto');

// Declared services may include a library's, also in a namespace.
const declared = createRegistry<CryptoServices & { vendor: Namespace<CryptoServices> }>().use(extras());
expectTypeOf((await declared.requireLibrary('needle-example-crypto')).crypto.tokens).toEqualTypeOf<Tokens>();
expectTypeOf((await declared.vendor.requireLibrary('needle-example-crypto')).crypto.tokens).toEqualTypeOf<Tokens>();

// A library that imports nothing of Needle's can still tell `use` what it adds.
expectTypeOf(createRegistry().use(cryptoLibrary).crypto.tokens).toEqualTypeOf<Tokens>();

// A namespace keeps its other services. A child registry gets those of the library at least.
const { vendor } = base.namespace('vendor', (namespace) => namespace.registerValue('region', 'eu'));
expectTypeOf((await vendor.requireLibrary<CryptoServices>('needle-example-crypto')).region).toEqualTypeOf<string>();
const child = await createRegistry({ parent: base }).requireLibrary<CryptoServices>('needle-example-crypto');
expectTypeOf(child.crypto.tokens).toEqualTypeOf<Tokens>();
