import { createRegistry, scopeValue } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import { Calculator, record, withCalculator } from './calculator.js';

const passOn = (chain, context) => chain.processNext(context);
const newCalculator = () => new Calculator();

function expectRefusal(work, pattern, service = 'calc') {
  expect(work)
    .to.throw(pattern)
    .that.deep.includes({ code: 'INVALID_CONFIGURATION', path: [service] })
    .and.has.property('message')
    .that.includes(`"${service}"`);
}

describe('intercept', () => {
  it('adds one element to the pipeline, and only when it is called', () => {
    const registry = withCalculator();
    const names = () => registry.pipeline('calc').elements.map((element) => element.name);
    expect([names(), registry.keys()]).to.deep.equal([['singleton'], ['calc']]);
    record(registry.intercept('calc'));
    record(registry.intercept('calc'));
    expect(names()).to.deep.equal(['singleton', 'interceptor']);
  });

  it('works on an async service, for its dependents too', async () => {
    const registry = withCalculator()
      .registerAsync('calc', async () => new Calculator())
      .register('total', (c) => c.calc.add(1, 2));
    const methods = record(registry.intercept('calc'));
    await registry.start();
    expect([registry.total, methods]).to.deep.equal([3, ['add']]);
    expect(await registry.resolve('calc')).to.equal(registry.calc);
  });

  it('works on a value and on a scoped service', () => {
    const registry = withCalculator({ model: 'scoped' }).registerValue('value', new Calculator());
    const notes = ['calc', 'value'].map((name) => record(registry.intercept(name)));
    const scope = registry.createScope();
    expect([scope.calc.add(1), scope.value.addAll([2])]).to.deep.equal([1, 2]);
    expect(scope.value).to.equal(registry.value);
    expect(notes).to.deep.equal([['add'], ['addAll']]);
  });

  it('works on a function service, whose calls count as its method "call"', () => {
    const registry = withCalculator().register('negate', () => Object.assign((n) => -n, { twice: (n) => n }));
    const notes = record(registry.intercept('negate'), ({ method, args }) => [method, ...args].join(' '));
    const { negate } = registry;
    expect([negate(1), negate.apply(null, [2]), negate.bind(null)(3), negate.twice(4)]).to.deep.equal([-1, -2, -3, 4]);
    expect(notes).to.deep.equal(['call 1', 'call 2', 'call 3', 'twice 4']);
  });

  it('works inside a namespace and on a builder', () => {
    const fullName = (context) => context.point.fullName;
    const notes = [];
    const registry = withCalculator()
      .namespace('lazy', (ns) => notes.push(record(ns.register('calc', newCalculator).intercept('calc'), fullName)))
      .namespaceDefine('built', (b) => notes.push(record(b.calc(newCalculator).intercept('calc'), fullName)));
    for (const container of [registry, registry.lazy, registry.built]) container.calc.add();
    expect(notes).to.deep.equal([['built.calc'], ['lazy.calc']]);
  });

  it('is copied to a fork, and then the two go their own ways', () => {
    const registry = withCalculator();
    const definition = registry.intercept('calc');
    const shared = record(definition);
    const fork = registry.fork();
    definition.withOptions({ exclude: ['add'] });
    const forked = record(fork.intercept('calc'));
    fork.calc.add();
    registry.calc.reset().add();
    expect([shared, forked]).to.deep.equal([['add', 'reset'], ['add']]);
  });

  it('ends when the name is registered again', () => {
    const registry = withCalculator();
    registry.intercept('calc').doing(() => 'intercepted');
    expect(registry.register('calc', newCalculator).calc.add(1)).to.equal(1);
  });

  it('reaches later instances of a prototype that is already in use', () => {
    const registry = withCalculator({ model: 'prototype' });
    const earlier = registry.calc;
    registry.intercept('calc').doing(() => 'intercepted');
    expect([earlier.add(1), registry.calc.add(1)]).to.deep.equal([1, 'intercepted']);
  });

  describe('with lenient: true', () => {
    for (const value of [42, null, { port: 80 }, [1], new Map(), new Date(0), Buffer.alloc(1)]) {
      it(`hands out ${value?.constructor.name ?? value} as it is`, () => {
        const registry = withCalculator().register('data', () => value);
        registry.intercept('data', { lenient: true }).doing(passOn);
        expect(registry.data === value).to.equal(true);
      });
    }

    it('intercepts whatever has methods of its own', () => {
      const registry = withCalculator().register('literal', () => ({ add: () => 1 }));
      const notes = ['calc', 'literal'].map((name) => record(registry.intercept(name, { lenient: true })));
      expect([registry.calc.add(1), registry.literal.add(), notes]).to.deep.equal([1, 1, [['add'], ['add']]]);
    });

    it('leaves a namespace and a scope value alone', () => {
      const registry = withCalculator()
        .namespace('math', (ns) => ns.registerValue('one', 1))
        .register('own', scopeValue());
      const notes = ['math', 'own'].map((name) => record(registry.intercept(name, { lenient: true })));
      const results = [registry.math.get('one'), registry.createScope({ own: new Calculator() }).own.add(2)];
      expect([results, notes.flat()]).to.deep.equal([[1, 2], []]);
    });
  });

  describe('refuses, in the name of the service,', () => {
    it('an interceptor with neither with() nor doing(), when the service is built', () => {
      const registry = withCalculator();
      registry.intercept('calc').withOptions({ priority: 1 });
      expectRefusal(() => registry.calc, /incomplete.*with\(\) or doing\(\)/);
    });

    it('an interceptor with both', () => {
      const definition = withCalculator().intercept('calc').doing(passOn);
      expectRefusal(() => definition.with(class {}), /one with\(\) or one doing\(\)/);
    });

    for (const [clause, given, pattern] of [
      ['with', { process: passOn }, /with\(\) takes/],
      ['doing', undefined, /doing\(\) takes/],
      ['doing', class Timing {}, /doing\(\) takes.*with\(\)/],
      ['withOptions', ['add'], /takes an object/],
      ['withOptions', { priority: '1' }, /"priority"/],
      ['withOptions', { properties: 'yes' }, /"properties"/],
    ]) {
      it(`${clause}(${given?.name ?? JSON.stringify(given)})`, () => {
        expectRefusal(() => withCalculator().intercept('calc')[clause](given), pattern);
      });
    }

    for (const [title, given, pattern] of [
      ['a class without process()', class Idle {}, /Idle has no process/],
      ['a function that gives no class', () => ({ process: passOn }), /must return an interceptor class/],
      ['a function that was meant for doing()', passOn, /use doing\(\)/],
    ]) {
      it(title, () => {
        const registry = withCalculator();
        expectRefusal(() => registry.intercept('calc').with(given) && registry.calc, pattern);
      });
    }

    for (const model of ['singleton', 'singleton_deferred', 'multiton']) {
      it(`a ${model} that has been handed out`, () => {
        const registry = createRegistry().use(lifecycles()).use(interceptors());
        registry.register('calc', newCalculator, { model }).get('calc');
        expectRefusal(() => registry.intercept('calc'), /handed out.*fork\(\)/);
        expect(registry.get('calc').add(1)).to.equal(1);
      });
    }

    it('options that come after the service was handed out', () => {
      const registry = withCalculator();
      const definition = registry.intercept('calc').doing(passOn);
      registry.calc;
      expectRefusal(() => definition.withOptions({ exclude: ['add'] }), /handed out/);
    });

    it("an interceptor's options given to intercept()", () => {
      expectRefusal(() => withCalculator().intercept('calc', { priority: 1 }), /withOptions\(\)/);
    });

    it("an ancestor's service", () => {
      expectRefusal(() => withCalculator().createScope().intercept('calc'), /inherited/);
    });

    it('a namespace and a scope value', () => {
      const registry = withCalculator()
        .namespace('math', () => {})
        .register('user', scopeValue());
      expectRefusal(() => registry.intercept('math'), /namespace/, 'math');
      expectRefusal(() => registry.intercept('user'), /each scope/, 'user');
    });

    it('a primitive', () => {
      const registry = withCalculator().register('port', () => 80);
      registry.intercept('port').doing(passOn);
      expectRefusal(() => registry.port, /a number/, 'port');
    });

    it('an unknown name', () => {
      expect(() => withCalculator().intercept('calk')).to.throw(/"calk".*Did you mean "calc"/);
    });
  });
});
