import { createRegistry, mount } from '@needle/core';
import { verify } from '@needle/extras';
import { logging } from '@needle/logging';
import { spans } from '@needle/logging/otel';
import { expect } from 'chai';

describe('verify, for the option "trace"', () => {
  class Mailer {}
  const faultsOf = async (registry) => (await verify(registry)).faults.map(({ message }) => message);

  for (const [name, plugin] of Object.entries({ logging, spans })) {
    it(`reports each entry of ${name}() that matches no service`, async () => {
      const registry = createRegistry()
        .use(plugin({ trace: ['database', 'databse', { service: Mailer }] }))
        .register('database', () => new Map());
      expect(await faultsOf(registry)).to.eql([
        `"databse" in the option "trace" of ${name}() matches no service.`,
        `"Mailer" in the option "trace" of ${name}() matches no service.`,
      ]);
    });
  }

  it('accepts a class, and services of a namespace or a module that nothing has looked up', async () => {
    const library = { registerServices: (c) => c.register('http', () => new Map()), publicServices: [] };
    const registry = createRegistry()
      .use(logging({ trace: [Mailer, 'billing.*', 'eu.http'] }))
      .register(Mailer, () => new Mailer())
      .namespace('billing', (billing) => billing.register('invoices', () => new Map()))
      .use(mount('eu', library));
    expect(await faultsOf(registry)).to.eql([]);
  });
});
