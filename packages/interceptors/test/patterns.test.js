import { methodMatcher } from '@needle/interceptors';
import { expect } from 'chai';
import { record, withCalculator } from './calculator.js';

describe('include and exclude', () => {
  const ALL = ['add 0', 'add 1', 'add 2', 'addAll 0', 'reset 0'];

  function passing(options) {
    const registry = withCalculator();
    const notes = record(registry.intercept('calc').withOptions(options), (use) => `${use.method} ${use.args.length}`);
    const { calc } = registry;
    expect([calc.add(), calc.add(1), calc.add(1, 2), calc.addAll(), calc.reset().memory]).to.deep.equal([
      0, 1, 3, 0, 0,
    ]);
    return notes;
  }

  for (const [options, expected] of [
    [{}, ALL],
    [{ include: ['*'] }, ALL],
    [{ include: [] }, []],
    [{ exclude: ['*'] }, []],
    [{ include: ['add'] }, ['add 0', 'add 1', 'add 2']],
    [{ include: ['add|reset(0)'] }, ['add 0', 'reset 0']],
    [{ include: ['(add|reset)'] }, ['add 0', 'add 1', 'add 2', 'reset 0']],
    [{ include: ['add(2)', 'add(=0)'] }, ['add 0', 'add 2']],
    [{ include: ['add.*(<2)'] }, ['add 0', 'add 1', 'addAll 0']],
    [{ include: ['*( > 0 )'] }, ['add 1', 'add 2']],
    [{ include: ['(=1)'] }, ['add 1']],
    [{ exclude: ['add'] }, ['addAll 0', 'reset 0']],
    [{ exclude: ['add.*'], include: ['add(1)'] }, ['add 1', 'reset 0']],
  ]) {
    it(`${JSON.stringify(options)} passes ${expected.join(', ') || 'nothing'}`, () => {
      expect(passing(options)).to.deep.equal(expected);
    });
  }

  it('count a read as no argument and a write as one', () => {
    const registry = withCalculator();
    const options = { properties: true, include: ['memory(1)', 'precision(0)'] };
    const notes = record(registry.intercept('calc').withOptions(options), (use) => `${use.kind} ${use.method}`);
    registry.calc.memory++;
    registry.calc.precision++;
    expect(notes).to.deep.equal(['set memory', 'get precision']);
  });

  for (const pattern of ['', 'add(', '[a', 'a)|(b', 'add()', 'add(>=2)', 'add(-1)', 'add(1,2)', '*add']) {
    it(`refuse the pattern "${pattern}" at once, and name the service`, () => {
      for (const option of ['include', 'exclude']) {
        const definition = withCalculator().intercept('calc');
        expect(() => definition.withOptions({ [option]: [pattern] }))
          .to.throw(`"calc": bad method pattern "${pattern}"`)
          .that.deep.includes({ code: 'INVALID_CONFIGURATION', path: ['calc'] });
      }
    });
  }

  it('refuse anything but an array of strings', () => {
    for (const include of ['add', [/add/], null]) {
      expect(() => withCalculator().intercept('calc').withOptions({ include })).to.throw(/"calc".*array of strings/);
    }
  });
});

describe('methodMatcher', () => {
  it('tests a name and a count, and reads a symbol by its description', () => {
    const matches = methodMatcher(['login(2)', 'Symbol.iterator']);
    expect([matches('login', 2), matches('login', 1), matches(Symbol.iterator, 0)]).to.deep.equal([true, false, true]);
  });
});
