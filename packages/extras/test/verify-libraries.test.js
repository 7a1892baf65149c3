import { createRegistry, live, mount, scopeValue } from '@needle/core';
import { verify } from '@needle/extras';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';

const library = (registerServices, fields) => ({ registerServices, ...fields });
const messagesOf = (findings = []) => findings.map(({ message }) => message);

describe('verify, with a library in a namespace', () => {
  const own = library((c) => c.registerValue('db', 'library'));
  const hazards = {
    "a tag's member": [(c) => c.registerValue('db', 1, { tags: ['stores'] }), /place among the members of "stores"/],
    "a scoped service's dependency": [
      (c) => c.registerValue('db', 1).register('unit', (c) => c.db, { model: 'scoped' }),
      /"unit" gets it whenever "mq" is the first to ask/,
    ],
    "a live proxy's service": [
      (c) =>
        c
          .use(lifecycles())
          .registerValue('db', {})
          .register('handler', (c) => ({ db: live(c, 'db') })),
      /thread that "mq" opens, the live proxy of "handler"/,
    ],
    'a service that a later live proxy may reach': [
      (c) => c.use(lifecycles()).registerValue('db', 1),
      /every live proxy/,
    ],
  };

  for (const [what, [wire, harm]] of Object.entries(hazards)) {
    it(`warns where it hides ${what}, and not where it is mounted`, async () => {
      const { faults, warnings } = await verify(wire(createRegistry()).namespace('mq', own.registerServices));
      expect([faults, warnings.map(({ path }) => path)]).to.eql([[], [['mq.db', 'db']]]);
      expect(warnings[0].message).to.match(harm).and.include('mount()');

      const nested = library((c) => c.use(own).namespace('inner'));
      const mounted = await verify(wire(createRegistry()).use(mount('mq', nested)));
      expect(mounted).to.have.keys('faults', 'unchecked', 'graph');
    });
  }

  it('does not warn where only singletons use the hidden name, or both declare a scope value', async () => {
    const registry = createRegistry()
      .registerValue('db', 1)
      .register('users', (c) => c.db)
      .register('user', scopeValue())
      .register('cart', (c) => c.user, { model: 'scoped' })
      .namespace('mq', (mq) => mq.use(own).register('user', scopeValue()));
    expect(await verify(registry)).not.to.have.property('warnings');
  });
});

describe('verify, with two libraries that register one namespace', () => {
  const inAcme = (name, fields) => library((c) => c.namespace('acme', (acme) => acme.registerValue(name, 1)), fields);

  it('names both', async () => {
    const registry = createRegistry()
      .use(inAcme('consumer', { pluginName: 'queue' }))
      .use(inAcme('mailer'));
    expect(messagesOf((await verify(registry)).faults)).to.eql([
      'The namespace "acme" was registered by the library "queue" with "consumer", and then replaced by a library with "mailer". Mount each library under a name of its own.',
    ]);
  });

  it('finds them inside a namespace, filled or not', async () => {
    const registry = createRegistry().namespace('vendor', (vendor) => vendor.use(inAcme('a')).use(inAcme('b')));
    expect((await verify(registry)).faults.map(({ path }) => path)).to.eql([['vendor.acme']]);
    registry.vendor;
    expect((await verify(registry)).faults.map(({ path }) => path)).to.eql([['vendor.acme']]);
  });

  it("does not report the application's own replacement, or one library that is used twice", async () => {
    const twice = inAcme('a');
    const registry = createRegistry().use(twice).use(twice);
    expect((await verify(registry)).faults).to.eql([]);
    expect((await verify(registry.namespace('acme'))).faults).to.eql([]);
  });
});

describe('verify, with a module', () => {
  it('names the library and each required service that is missing, though no factory asks', async () => {
    const needy = library(() => {}, { pluginName: 'payments', requiredServices: ['options', 'clock', 'logger'] });
    const { faults } = await verify(createRegistry().use(mount('eu', needy, { with: { clock: () => 0 } })));
    expect(faults.map(({ code, path }) => [code, path.at(-1)])).to.eql([
      ['SERVICE_NOT_FOUND', 'options'],
      ['SERVICE_NOT_FOUND', 'logger'],
    ]);
    for (const { message } of faults) expect(message).to.include('"payments", mounted as "eu"');
  });

  it('builds its private services, and reports a lookup of one from outside', async () => {
    const hidden = library((c) => c.register('pool', (c) => c.url, { model: 'threaded' }), { publicServices: [] });
    const registry = createRegistry()
      .use(lifecycles())
      .use(mount('db', hidden))
      .register('users', (c) => c.db.pool);
    const { faults } = await verify(registry);
    expect(faults.map(({ path }) => path[0])).to.eql(['db.pool', 'users']);
    expect(faults[1].message).to.include('private');
  });
});
