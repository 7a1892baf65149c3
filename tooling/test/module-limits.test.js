import { createRegistry, live, mount, override, resolveTagged, scopeValue, taggedAnywhere, token } from '@needle/core';
import { inScope, pointNamed } from '@needle/core/plugin';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import sinon from 'sinon';
import { expectRejection, expectThrow } from '../../packages/core/test/support/failures.js';

const library = (registerServices = () => {}, fields) => ({ registerServices, ...fields });
const mounted = (...args) =>
  createRegistry()
    .use(lifecycles())
    .use(mount('eu', ...args));
const [PROTOTYPE, SCOPED] = [{ model: 'prototype' }, { model: 'scoped' }];

describe('a mistake in a mount', () => {
  const MISTAKES = [
    ['no library', [undefined], /takes a library/],
    ...[null, 1, []].flatMap((value) => [
      [`${JSON.stringify(value)} as options`, [library(), value], /takes its options as an object/],
      [`${JSON.stringify(value)} as "with"`, [library(), { with: value }], /"with" must be an object or a Map/],
    ]),
    ...['publicServices', 'requiredServices'].map((list) => [
      `a number in ${list}`,
      [library(undefined, { [list]: ['http', 1] })],
      RegExp(`"${list}" must be an array`),
    ]),
    ['an export of an empty library', [library(), { exports: ['http'] }], /It has: nothing\.$/],
    [
      'an export of a library that only requires',
      [library(undefined, { requiredServices: ['a'] }), { exports: ['http'] }],
      /It has: nothing\.$/,
    ],
  ];
  for (const [mistake, args, message] of MISTAKES) {
    it(`is named: ${mistake}`, () => void expectThrow(() => mounted(...args), 'INVALID_CONFIGURATION', message));
  }

  for (const [requiredServices, message] of [
    [['a'], `The library mounted as "eu" requires "a". Register it, or`],
    [['a', 'b'], `The library mounted as "eu" requires "a", "b". Register them, or`],
  ]) {
    it(`is named by start(): ${requiredServices.length} required services are missing`, async () => {
      const error = await expectRejection(
        mounted(library(undefined, { requiredServices })).start(),
        'SERVICE_NOT_FOUND',
      );
      expect(error.message).to.include(message);
      expect(error.path[0]).to.equal('eu.requiredServices');
    });
  }
});

describe("a module's public side", () => {
  const http = library((c) => c.register('http', () => 'http').register('key', () => 'key'), {
    publicServices: ['http'],
  });

  it('may have a symbol as its name', () => {
    const name = Symbol('eu');
    expect(createRegistry().use(mount(name, http)).get(name).http).to.equal('http');
  });

  it('has its public services and the built-in ones, and says so of any other', () => {
    const registry = mounted(http).registerValue('outer', 1).use(mount('empty', library()));
    expect([registry.eu.has('http'), registry.eu.has('key')]).to.eql([true, false]);
    expect(registry.eu.serviceModels).to.equal(registry.serviceModels);
    for (const name of ['eu', 'empty']) {
      expectThrow(
        () => registry[name].outer,
        'SERVICE_NOT_FOUND',
        RegExp(`"${name}" has only its own public services`),
      );
    }
    expect(expectThrow(() => registry.eu.nothing, 'SERVICE_NOT_FOUND').message).not.to.include('public');
  });

  it('is the same object at each lookup, also in a scope', () => {
    const registry = mounted(http);
    for (const container of [registry, registry.createScope()]) expect(container.eu === container.eu).to.equal(true);
  });

  it('closes with the scope or registry through which it was reached', async () => {
    const registry = mounted(http);
    const scope = registry.createScope();
    const [side, scopedSide] = [registry.eu, scope.eu];
    for (const each of [side, side, scopedSide, scopedSide]) expect(each.http).to.equal('http');
    await scope.dispose();
    expectThrow(() => scopedSide.http, 'DISPOSED');
    expect(side.http).to.equal('http');
    await registry.dispose();
    expectThrow(() => side.http, 'DISPOSED');
  });
});

describe('inside a module', () => {
  it('a namespace sees the private services, and is an ordinary namespace to the module', () => {
    const registry = mounted(
      library((c) =>
        c
          .registerValue('key', 'secret')
          .namespace('inner', (inner) => inner.register('signer', (c) => c.key, PROTOTYPE))
          .register('http', (c) => [c.inner.signer, c.inner.key], PROTOTYPE),
      ),
      { exports: ['http'] },
    );
    expect(registry.eu.http).to.eql(['secret', 'secret']);
  });

  it("a nested module's names reach none of the services around it, which keep their own module's", () => {
    const inner = library((c) =>
      c.registerValue('label', 'inner').register('ask', (c) => [c.middle, c.outer, c.tools.tool], PROTOTYPE),
    );
    const outer = library((c) =>
      c
        .registerValue('label', 'middle')
        .register('middle', (c) => c.label + c.id, SCOPED)
        .namespace('tools', (tools) => tools.register('tool', (c) => c.label + c.id, SCOPED))
        .use(mount('inner', inner))
        .register('run', (c) => c.inner.ask, PROTOTYPE),
    );
    const registry = createRegistry()
      .register('id', scopeValue())
      .register('outer', (c) => c.optional('label') ?? `none${c.id}`, SCOPED)
      .use(mount('eu', outer));
    expect(registry.createScope({ id: 1 }).eu.run).to.eql(['middle1', 'none1', 'middle1']);
  });

  it("a scope's own factories stay there, and its values hide the application's services", () => {
    const open = (c) => () => c.createScope({ locale: 'de' }).register('secret', () => 1).page;
    const registry = mounted(library((c) => c.register('open', open)))
      .register('locale', () => 'en')
      .register('page', (c) => [c.locale, c.knows('secret')], PROTOTYPE);
    expect([registry.page, registry.page, registry.eu.open()]).to.eql([
      ['en', false],
      ['en', false],
      ['de', false],
    ]);
  });

  it("a live proxy takes a public scope value from the application's thread, and no other name", async () => {
    const services = (c) =>
      c
        .register('user', scopeValue())
        .register('pin', scopeValue())
        .register('locale', () => 'de')
        .register('session', (c) => ({ user: c.user, locale: c.locale, pin: () => c.pin }), SCOPED)
        .register('current', (c) => [live(c, 'session')]);
    const registry = mounted(library(services), { exports: ['user', 'locale', 'current'] });
    const [session] = registry.eu.current;
    await registry.runThread(
      () => {
        expect([session.user, session.locale]).to.eql(['ann', 'de']);
        expectThrow(() => session.pin(), 'NO_SCOPE');
      },
      { user: 'ann', pin: 1, locale: 'en' },
    );
  });

  it("a namespace's names reach the module's prototypes, and not the application's", () => {
    const services = (c) =>
      c
        .registerValue('key', 'secret')
        .register('sign', (c) => [c.key, c.region, c.page], PROTOTYPE)
        .namespace('west', (west) => west.registerValue('region', 'west').register('run', (c) => c.sign, PROTOTYPE));
    const registry = mounted(library(services)).register('page', (c) => c.knows('key') || c.knows('region'), PROTOTYPE);
    expect([registry.eu.west.run, registry.createScope().eu.west.run]).to.eql(Array(2).fill(['secret', 'west', false]));
  });

  it('inScope() gives a module a public scope value from a scope of its public side, and no other name', () => {
    const services = (c) =>
      c
        .register('user', scopeValue())
        .register('pin', scopeValue())
        .register('locale', () => 'de')
        .register('enter', (c) => (scope) => inScope(c, scope));
    const registry = mounted(library(services), { exports: ['user', 'locale', 'enter'] });
    const inside = registry.eu.enter(registry.eu.createScope({ user: 'ann', pin: 1, locale: 'en' }));
    expect([inside.user, inside.locale]).to.eql(['ann', 'de']);
    expectThrow(() => inside.pin, 'NO_SCOPE');
  });

  it('a scope of the public side gives its values to the services that they hide', () => {
    const registry = mounted(library((c) => c.register('ask', (c) => c.page, PROTOTYPE)))
      .register('locale', () => 'en')
      .register('page', (c) => c.locale, PROTOTYPE);
    expect([registry.page, registry.page, registry.eu.createScope({ locale: 'de' }).ask]).to.eql(['en', 'en', 'de']);
  });
});

describe('the search for a full name', () => {
  it('builds no service and fills no namespace that is off the way', () => {
    const [factory, block] = [sinon.spy(), sinon.spy()];
    const registry = createRegistry()
      .register('eu', factory)
      .namespace('us', block)
      .namespace('eu.west', (west) => west.registerValue('http', 1));
    expect(pointNamed(registry, 'eu.west.http').fullName).to.equal('eu.west.http');
    expect([factory.callCount, block.callCount]).to.eql([0, 0]);
  });

  it('goes on after a namespace whose name begins alike', () => {
    const registry = createRegistry()
      .namespace('eu')
      .namespace('eu.west', (west) => west.register('http', () => 1));
    expect(override(registry, 'eu.west.http', () => 2)['eu.west'].http).to.equal(2);
  });

  it("prefers a child's namespace to its parent's", () => {
    const withEu = (registry) => registry.namespace('eu', (eu) => eu.registerValue('http', 1));
    const child = withEu(createRegistry({ parent: withEu(createRegistry()) }));
    expect(pointNamed(child, 'eu.http') === child.eu.point('http')).to.equal(true);
  });
});

describe('a search for a tag', () => {
  it('takes a token, and returns a member with arguments as a function', async () => {
    const tag = token('handler');
    const registry = createRegistry().register('double', (c, _, n) => 2 * n, {
      tags: [tag],
      model: 'prototype',
      parameterized: true,
    });
    for (const [double] of [taggedAnywhere(registry, tag), await resolveTagged(registry, tag)])
      expect(double(2)).to.equal(4);
  });

  it('is refused without a container, or with options of the wrong type', async () => {
    await expectRejection(
      resolveTagged(undefined, 'a'),
      'INVALID_CONFIGURATION',
      /resolveTagged\(\) takes a container/,
    );
    for (const options of [true, { anywhere: 'yes' }]) {
      await expectRejection(resolveTagged(createRegistry(), 'a', options), 'INVALID_CONFIGURATION', /one option/);
    }
  });
});
