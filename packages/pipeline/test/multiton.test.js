import { setImmediate as tick } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { createRegistry } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';

const create = () => createRegistry().use(lifecycles());
const withPrinter = (model = 'multiton') => create().register('printer', (c, point, ...args) => ({ args }), { model });

function areOneKey(first, second) {
  const { printer } = withPrinter();
  return printer(...first) === printer(...second);
}

function cyclic() {
  const data = { name: 'loop' };
  return Object.assign(data, { self: data });
}

describe('a multiton', () => {
  it('is a function as a property, and passes its arguments to the factory', () => {
    const registry = withPrinter();
    expect(registry.printer('mono', 2)).to.equal(registry.get('printer', 'mono', 2));
    expect(registry.printer('mono', 2).args).to.deep.equal(['mono', 2]);
  });

  const shared = { a: 1 };
  const map = new Map();
  for (const [title, first, second] of [
    ['no arguments', [], []],
    ['NaN', [NaN], [NaN]],
    ['big integers', [1n], [1n]],
    ['objects with their keys in another order', [{ a: 1, b: [2] }], [{ b: [2], a: 1 }]],
    ['dates of the same time', [new Date(5)], [new Date(5)]],
    ['shared and repeated data', [shared, shared], [{ a: 1 }, { a: 1 }]],
    ['cycles of the same shape', [cyclic()], [cyclic()]],
    ['one Map inside plain data', [{ map }], [{ map }]],
  ]) {
    it(`has one instance for ${title}`, () => expect(areOneKey(first, second)).to.equal(true));
  }

  for (const [title, first, second] of [
    ['a number and its text', [1], ['1']],
    ['null and undefined', [null], [undefined]],
    ['no argument and undefined', [], [undefined]],
    ['the two zeros', [0], [-0]],
    ['one text and its parts', ['a,b'], ['a', 'b']],
    ['an array and its items', [[1, 2]], [1, 2]],
    ['an empty array and an empty object', [[]], [{}]],
    ['a missing key and an undefined one', [{}], [{ a: undefined }]],
    ['a date and its time', [new Date(5)], [5]],
    ['symbols of one name', [Symbol('a')], [Symbol('a')]],
    ['instances of a class that look alike', [new URL('file:///a')], [new URL('file:///a')]],
    ['functions that look alike', [() => {}], [() => {}]],
  ]) {
    it(`tells apart ${title}`, () => expect(areOneKey(first, second)).to.equal(false));
  }

  it('shares an instance just when two lists of plain data are deeply equal', () => {
    const { data } = fc.letrec((tie) => ({
      data: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(0, '0', 'a', null, undefined),
        fc.nat(1).map((time) => new Date(time)),
        fc.array(tie('data'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom('0', 'a', 'length'), tie('data'), { maxKeys: 2, noNullPrototype: true }),
      ),
    }));
    const lists = fc.array(fc.array(data, { maxLength: 2 }), { minLength: 10 });
    const property = fc.property(lists, (all) => {
      const { printer } = withPrinter();
      for (const first of all) {
        for (const second of structuredClone(all)) {
          expect(printer(...first) === printer(...second)).to.equal(isDeepStrictEqual(first, second));
        }
      }
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });

  it('bears data that is nested very deeply', () => {
    const nested = () => Array.from({ length: 20_000 }).reduce((inner) => [inner], []);
    expect(areOneKey([nested()], [nested()])).to.equal(true);
  });

  it('files an instance under what its arguments held at the lookup', () => {
    const { printer } = withPrinter();
    const options = { color: false };
    const mono = printer(options);
    options.color = true;
    expect(printer(options)).to.not.equal(mono);
    expect(printer({ color: false })).to.equal(mono);
  });

  it('gives a deferred factory what its arguments held at the lookup', () => {
    const options = { color: false, since: new Date(5), trays: [1] };
    const printer = withPrinter('multiton_deferred').printer(options);
    options.color = true;
    options.since.setTime(6);
    options.trays.push(2);
    expect(printer.args).to.deep.equal([{ color: false, since: new Date(5), trays: [1] }]);
  });

  it('takes a deferred service as an argument without building it', () => {
    const factory = sinon.spy(() => ({}));
    const registry = withPrinter().register('tray', factory, { model: 'prototype_deferred' });
    const { tray } = registry;
    expect(registry.printer(tray)).to.equal(registry.printer(tray)).and.not.equal(registry.printer(registry.tray));
    expect(factory.callCount).to.equal(0);
  });

  it('may use itself with other arguments, and reports a cycle with the same', () => {
    const model = 'multiton';
    const registry = create()
      .register('fibonacci', (c, _, n) => (n < 2 ? n : c.fibonacci(n - 1) + c.fibonacci(n - 2)), { model })
      .register('stuck', (c, _, n) => c.stuck(n), { model });
    expect(registry.fibonacci(50)).to.equal(12_586_269_025);
    expect(() => registry.stuck(1)).to.throw('stuck -> stuck');
  });

  it('is built against its owner, whichever scope asks first', () => {
    const registry = create()
      .registerValue('paper', 'A4')
      .register('printer', (c) => ({ paper: c.paper }), { model: 'multiton' });
    expect(registry.createScope({ paper: 'Letter' }).printer('mono').paper).to.equal('A4');
  });

  it('tries again after a failure, and keeps the instances under longer keys', () => {
    const factory = sinon.stub().callsFake(() => ({}));
    factory.onSecondCall().throws(new Error('jam'));
    const { printer } = create().register('printer', factory, { model: 'multiton' });
    const longer = printer('a', 'b');
    expect(() => printer('a')).to.throw('jam');
    expect(printer('a')).to.equal(printer('a'));
    expect(printer('a', 'b')).to.equal(longer);
  });

  it('forgets its instances at reset(), and still disposes them', async () => {
    const dispose = sinon.spy();
    const registry = create().register('printer', () => ({}), { model: 'multiton', dispose });
    const first = registry.printer('a');
    registry.pipeline('printer').reset();
    expect(registry.printer('a')).to.not.equal(first);
    await registry.dispose();
    expect(dispose.callCount).to.equal(2);
  });

  it('shares no instance with a fork', () => {
    const registry = withPrinter();
    expect(registry.printer('a')).to.not.equal(registry.fork().printer('a'));
  });

  describe('that is async', () => {
    it('runs the factory once per key for 100 overlapping calls', async () => {
      const factory = sinon.spy((c, _, { shard }) => tick({ shard }));
      const registry = create().registerAsync('pool', factory, { model: 'multiton' });
      const shards = Array.from({ length: 100 }, (_, index) => index % 4);
      const pools = await Promise.all(shards.map((shard) => registry.resolve('pool', { shard })));
      expect(pools.map((pool) => pool.shard)).to.deep.equal(shards);
      expect([factory.callCount, new Set(pools).size]).to.deep.equal([4, 4]);
      expect(registry.pool({ shard: 1 })).to.equal(pools[1]);
    });

    it('is not built by start(), and is not ready until resolved', async () => {
      const registry = create().registerAsync('pool', async () => ({}), { model: 'multiton' });
      await registry.start();
      expect(() => registry.pool(1))
        .to.throw('"pool"')
        .with.property('code', 'NOT_READY');
    });

    it('rejects all waiters when it fails, and tries again', async () => {
      const cause = new Error('down');
      const factory = sinon.stub().resolves('up');
      factory.onFirstCall().rejects(cause);
      const registry = create().registerAsync('pool', factory, { model: 'multiton' });
      const results = await Promise.allSettled([registry.resolve('pool', 1), registry.resolve('pool', 1)]);
      expect(results.map((result) => result.reason.cause)).to.deep.equal([cause, cause]);
      expect(await registry.resolve('pool', 1)).to.equal('up');
    });
  });
});
