import { createRegistry } from '@needle/core';
import { InterceptorDefinition, interceptors } from '@needle/interceptors';
import { expect } from 'chai';
import { Calculator, withCalculator } from './calculator.js';

class Conditional extends InterceptorDefinition {
  #test = () => true;

  onlyIf(test) {
    this.#test = test;
    return this;
  }

  action() {
    const action = super.action();
    return (chain, context) => (this.#test(context) ? action(chain, context) : chain.processNext(context));
  }
}

const negate = (chain, context) => -chain.processNext(context);
const isLarge = (context) => context.args[0] > 10;

class Negating {
  process = negate;
}

describe('interceptorImplFactory', () => {
  for (const [clause, given] of Object.entries({ with: Negating, doing: negate })) {
    it(`adds a clause that governs ${clause}(), in a fork too`, () => {
      const registry = withCalculator().registerValue('interceptorImplFactory', Conditional);
      registry.intercept('calc')[clause](given).onlyIf(isLarge);
      for (const { calc } of [registry, registry.fork()]) expect([calc.add(1), calc.add(20)]).to.deep.equal([1, -20]);
    });
  }

  it('holds for the namespace that registers it and those below, and not above', () => {
    const registry = withCalculator().namespace('outer', (outer) =>
      outer
        .register('interceptorImplFactory', () => Conditional)
        .namespace('inner', (inner) => inner.register('calc', () => new Calculator())),
    );
    expect(registry.outer.inner.intercept('calc')).to.be.instanceOf(Conditional);
    expect(registry.intercept('calc')).to.not.be.instanceOf(Conditional);
  });

  it('can be registered before the plugin', () => {
    const registry = createRegistry().registerValue('interceptorImplFactory', Conditional).use(interceptors());
    expect(registry.interceptorImplFactory).to.equal(Conditional);
  });

  it('must be a subclass whose action() gives a function', () => {
    class Silent extends InterceptorDefinition {
      action() {}
    }
    function use(Definition) {
      const registry = withCalculator().registerValue('interceptorImplFactory', Definition);
      return registry.intercept('calc').doing(negate) && registry.calc;
    }
    expect(() => use(class {})).to.throw(/"calc".*subclass of InterceptorDefinition/);
    expect(() => use(Silent)).to.throw(/"calc".*action\(\) must return a function/);
  });
});
