import { EventEmitter } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import { graphOf, unwrap } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';
import { Calculator, record, withCalculator } from './calculator.js';

class Doubling {
  process(chain, context) {
    return chain.processNext(context) * 2;
  }
}

describe('an interceptor class', () => {
  class WithField {
    process = (chain, context) => chain.processNext(context) * 2;
  }

  for (const [form, given] of Object.entries({
    itself: Doubling,
    'a function that returns it': () => Doubling,
    'a class whose process is a field': WithField,
  })) {
    it(`can be given as ${form}`, () => {
      const registry = withCalculator();
      registry.intercept('calc').with(given);
      expect(registry.calc.add(1, 2)).to.equal(6);
    });
  }

  it('is constructed once per instance of the service, with the point and all its options', () => {
    const constructions = [];
    class Counting {
      #calls = 0;
      constructor(point, options) {
        constructions.push([point.fullName, options]);
      }
      process() {
        return ++this.#calls;
      }
    }
    const registry = withCalculator({ model: 'prototype' });
    registry.intercept('calc').withOptions({ unit: 'ms' }).with(Counting).withOptions({ priority: 5 });
    const [first, second] = [registry.calc, registry.calc];
    expect([first.add(), first.reset(), second.add()]).to.deep.equal([1, 2, 1]);
    expect(constructions).to.deep.equal(Array(2).fill(['calc', { unit: 'ms', priority: 5 }]));
  });

  it('makes what its function looks up a dependency of the service', () => {
    const registry = withCalculator().registerValue('doubling', Doubling);
    registry.intercept('calc').with((c) => c.doubling);
    expect(registry.calc.add(2)).to.equal(4);
    expect(graphOf(registry).edges).to.deep.equal([{ from: 'calc', to: 'doubling', live: false }]);
  });

  it('fails the lookup before the service is built, if its constructor throws', () => {
    class Broken extends Doubling {
      field = JSON.parse('{');
    }
    const factory = sinon.spy();
    const registry = withCalculator().register('calc', factory);
    registry.intercept('calc').with(Broken);
    expect(() => registry.calc)
      .to.throw('"calc"')
      .with.property('code', 'BUILD_FAILED');
    expect(factory.callCount).to.equal(0);
  });
});

describe('the context', () => {
  it('describes the call', () => {
    const registry = withCalculator();
    const contexts = record(registry.intercept('calc').withOptions({ unit: 'ms' }), (context) => context);
    registry.calc.add(1, 2);
    const [{ point, target, ...rest }] = contexts;
    expect(rest).to.deep.equal({ kind: 'call', method: 'add', args: [1, 2], data: { options: { unit: 'ms' } } });
    expect([point, target]).to.have.ordered.members([registry.point('calc'), unwrap(registry.calc)]);
  });

  it('has arguments that can be changed or replaced', () => {
    const registry = withCalculator();
    record(registry.intercept('calc'), ({ args }) => args.push(10));
    record(registry.intercept('calc'), (context) => (context.args = context.args.map((term) => -term)));
    expect(registry.calc.add(1, 2)).to.equal(-13);
  });

  it('has data that is shared along one call, and no further', () => {
    const registry = withCalculator();
    const count = ({ data }) => (data.count = (data.count ?? 0) + 1);
    const notes = [1, 2, 3].map((id) => record(registry.intercept('calc').withOptions({ id }), count));
    registry.calc.add();
    registry.calc.add();
    expect(notes.flat()).to.deep.equal([1, 1, 2, 2, 3, 3]);
  });

  it('shows each doing its own options, also after an await', async () => {
    const registry = withCalculator();
    const label = async (chain, context) => `${await chain.processNext(context)} ${context.data.options.label}`;
    registry.intercept('calc').doing(label).withOptions({ label: 'outer' });
    registry.intercept('calc').doing(label).withOptions({ label: 'inner' });
    expect(await registry.calc.add(1)).to.equal('1 inner outer');
  });

  it('shows an outer interceptor the arguments that an inner one has put in their place', () => {
    const registry = withCalculator();
    registry.intercept('calc').doing((chain, context) => [chain.processNext(context), context.args]);
    record(registry.intercept('calc').withOptions({ id: 1 }), (context) => (context.args = [5]));
    expect(registry.calc.add(1)).to.deep.equal([5, [5]]);
  });
});

describe('the chain', () => {
  it('runs lower priorities first, and ties in the order attached', () => {
    const registry = withCalculator();
    for (const [label, priority] of Object.entries({ a: 50, b: undefined, c: -1, d: 0 })) {
      const wrap = (chain, context) => `${label}(${chain.processNext(context)})`;
      registry.intercept('calc').doing(wrap).withOptions({ priority });
    }
    expect(registry.calc.add(1)).to.equal('c(b(d(a(1))))');
  });

  it('ends at an interceptor that skips processNext', () => {
    const registry = withCalculator();
    registry.intercept('calc').doing(() => 'skipped');
    const inner = record(registry.intercept('calc'));
    registry.calc.memory = 5;
    expect([registry.calc.reset(), registry.calc.memory, inner]).to.deep.equal(['skipped', 5, []]);
  });

  it('keeps overlapping calls apart when they go on after an await', async () => {
    const registry = withCalculator();
    registry.intercept('calc').doing(async (chain, context) => {
      for (let turns = context.args[0]; turns; turns--) await tick();
      return chain.processNext(context);
    });
    const inner = record(registry.intercept('calc'), ({ args }) => args[0]);
    expect(await Promise.all([3, 1, 2].map((term) => registry.calc.add(term, 10)))).to.deep.equal([13, 11, 12]);
    expect(inner).to.deep.equal([1, 2, 3]);
  });

  it('runs all later interceptors again at a retry', async () => {
    const fetch = sinon.stub().rejects();
    fetch.onThirdCall().resolves('page');
    const registry = withCalculator().register('client', () => ({ fetch }));
    const retry = (chain, context) => chain.processNext(context).catch(() => retry(chain, context));
    registry.intercept('client').doing(retry);
    const inner = record(registry.intercept('client'));
    expect(await registry.client.fetch()).to.equal('page');
    expect(inner).to.deep.equal(['fetch', 'fetch', 'fetch']);
  });

  it('passes on what the method throws or returns, untouched', () => {
    const [error, promise] = [new RangeError(), Promise.resolve()];
    const registry = withCalculator().register('client', () => ({
      fail: sinon.stub().throws(error),
      go: () => promise,
    }));
    record(registry.intercept('client'));
    expect(() => registry.client.fail()).to.throw(error);
    expect(registry.client.go()).to.equal(promise);
  });

  it('takes any number of arguments', () => {
    const registry = withCalculator();
    const counts = record(registry.intercept('calc'), ({ args }) => args.length);
    const lengths = [0, 1000, 2, 1000];
    expect(lengths.map((length) => registry.calc.add(...Array(length).fill(1)))).to.deep.equal(lengths);
    expect(counts).to.deep.equal(lengths);
  });
});

describe('what is intercepted', () => {
  it('includes chained calls, detached methods and methods named by symbols', () => {
    const registry = withCalculator().register('events', () => new EventEmitter());
    const [calc, events] = [record(registry.intercept('calc')), record(registry.intercept('events'))];
    const { add } = registry.calc;
    expect([add(1, 2), ...registry.calc]).to.deep.equal([3, 0]);
    registry.events.on('a', add).once('b', add).emit('c');
    expect([...calc, ...events]).to.deep.equal(['add', Symbol.iterator, 'on', 'once', 'emit']);
  });

  it("leaves out a service's calls to itself, the methods of all objects, and the unwrapped service", () => {
    const registry = withCalculator();
    const methods = record(registry.intercept('calc'));
    expect([registry.calc.addAll([1, 2]), unwrap(registry.calc).add(1)]).to.deep.equal([3, 1]);
    expect(`${registry.calc}`).to.equal('[object Object]');
    expect(methods).to.deep.equal(['addAll']);
  });

  it('includes a method that is assigned later', () => {
    const registry = withCalculator();
    registry.intercept('calc').with(Doubling);
    expect(registry.calc.add(1)).to.equal(2);
    registry.calc.add = () => 50;
    expect(registry.calc.add(1)).to.equal(100);
  });

  it('includes a method that is borrowed for another object, which it then runs on', () => {
    const registry = withCalculator();
    const methods = record(registry.intercept('calc'));
    const other = Object.assign(new Calculator(), { memory: 1 });
    registry.calc.reset().memory = 2;
    registry.calc.reset.call(other);
    expect([other.memory, registry.calc.memory, methods]).to.deep.equal([0, 2, ['reset', 'reset']]);
  });

  describe('with properties: true', () => {
    it('includes reads and writes, for that interceptor alone', () => {
      const registry = withCalculator();
      const summary = ({ kind, method, args }) => [kind, method, ...args].join(' ');
      const all = record(registry.intercept('calc').withOptions({ properties: true }), summary);
      const calls = record(registry.intercept('calc'), summary);
      registry.calc.memory = registry.calc.precision;
      registry.calc.add(registry.calc.memory);
      expect(all).to.deep.equal(['get precision', 'set memory 2', 'get memory', 'call add 2']);
      expect(calls).to.deep.equal(['call add 2']);
    });

    it('lets an interceptor change what is read and what is written, or drop a write', () => {
      const registry = withCalculator();
      const negate = (chain, context) => {
        if (context.kind === 'get') return -chain.processNext(context);
        if (context.args[0] > 0) return chain.processNext({ ...context, args: [context.args[0] * 10] });
      };
      registry.intercept('calc').doing(negate).withOptions({ properties: true });
      registry.calc.memory = 4;
      registry.calc.memory = -1;
      expect([registry.calc.memory, unwrap(registry.calc).memory]).to.deep.equal([-40, 40]);
    });

    it('leaves out what the language reads to learn whether it is there', async () => {
      const registry = withCalculator();
      const names = record(registry.intercept('calc').withOptions({ properties: true }));
      JSON.stringify(await registry.calc);
      await registry.dispose();
      expect(names).to.deep.equal(['precision']);
    });
  });
});
