import { type Container, createRegistry, type Namespace, scopeValue } from '@needle/core';
import { expectTypeOf } from 'expect-type';

const registry = createRegistry({ strict: true })
  .registerValue('url', 'sqlite:')
  .namespace('mail', (mail) =>
    mail
      .register('send', () => (to: string) => to.length)
      .register('draft', scopeValue<string>())
      .register('box', (_c, _point, id: number) => [id], { model: 'prototype', parameterized: true })
      .namespace('smtp', (smtp) => smtp.registerValue('port', 25)),
  );

// An object with a namespace's own services stands in for it.
const fake = { send: () => 0, draft: '', box: (id: number) => [id], smtp: { port: 1 } };
expectTypeOf(registry.fork().registerValue('mail', fake).mail.smtp.port).toEqualTypeOf<number>();
registry.fork().registerValue('mail', { ...fake, send: (to) => to.length });
registry.fork().register('mail', () => fake);
registry.fork().registerValue('mail', registry.mail);
registry.fork().mail.registerValue('smtp', { port: 1 });
createRegistry<{ smtp: Namespace<{ port: number }> }>().registerValue('smtp', { port: 1 });

// @ts-expect-error: a service is missing
registry.fork().registerValue('mail', { send: () => 0 });
// @ts-expect-error: a service has another type
registry.fork().register('mail', () => ({ ...fake, smtp: { port: '1' } }));
// @ts-expect-error: a service that is a container is no namespace
createRegistry<{ inner: Container<{ port: number }> }>().registerValue('inner', { port: 1 });

// It also meets a library's need.
const library = {
  registerServices: (c: Container<{ smtp: Namespace<{ port: number }> }>) => c.register('next', (c) => c.smtp.port + 1),
};
const faked = createRegistry().registerValue('smtp', { port: 1 });
expectTypeOf(faked.use(library).next).toEqualTypeOf<number>();
// @ts-expect-error: the library's other checks still apply
faked.registerValue('next', 'text').use(library);
