import { setImmediate as nextTurn } from 'node:timers/promises';
import { createRegistry, live, NeedleError } from '@needle/core';
import { logging } from '@needle/logging';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import fc from 'fast-check';
import sinon from 'sinon';
import { runChild } from './support/child.js';
import { memoryRegistry } from './support/memory-registry.js';

const methods = () => ({
  add: (a, b) => a + b,
  echo: (value) => value,
  fail(error) {
    throw error;
  },
});

function traced(service = methods(), interceptorOptions = {}, options = {}) {
  const { registry, lines } = memoryRegistry({ defaultMessageFormat: '%m', ...options });
  registry
    .register('calc', () => service)
    .intercept('calc')
    .with((c) => c.loggingInterceptor)
    .withOptions(interceptorOptions);
  return { registry, lines, calc: registry.calc };
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.fail('Nothing was thrown.');
}

describe('the logging interceptor', () => {
  it("writes a call and its result at debug level, under the service's name", () => {
    const { calc, lines } = traced(methods(), {}, { defaultMessageFormat: '%p %C %m' });
    expect(calc.add(1, 2)).to.equal(3);
    expect(lines).to.deep.equal(['DEBUG calc add( 1, 2 )', 'DEBUG calc add => 3']);
  });

  it('writes what was thrown, and throws that very value', () => {
    const { calc, lines } = traced();
    for (const error of [new RangeError('boom'), new (class Refused extends Error {})('a\nb'), { token: 'x' }, null]) {
      expect(thrownBy(() => calc.fail(error))).to.equal(error);
    }
    expect(lines.filter((line) => line.startsWith('fail raised'))).to.deep.equal([
      'fail raised "boom" (RangeError)',
      'fail raised "a\\nb" (Refused)',
      'fail raised { token: [redacted] }',
      'fail raised null',
    ]);
  });

  it('shows arguments as they were before the call, and names symbol methods', () => {
    const { calc, lines } = traced({ [Symbol.for('take')]: (list) => list.pop() });
    calc[Symbol.for('take')]([1]);
    expect(lines).to.deep.equal(['[take]( [ 1 ] )', '[take] => 1']);
  });

  it('bounds a line, however long or many the arguments are', () => {
    const { calc, lines } = traced();
    calc.echo(...Array(5000).fill('x'.repeat(5000)));
    expect(lines[0])
      .to.match(/\.\.\. 4990 more \)$/)
      .and.have.length.below(2500);
  });

  it('follows the level as it changes', () => {
    const { registry, calc, lines } = traced(methods(), {}, { defaultLevel: 'info' });
    const promise = Promise.resolve();
    expect(calc.echo(promise)).to.equal(promise);
    registry.logs.configure({ levels: { calc: 'debug' } });
    calc.add(1, 2);
    registry.logFor('calc').level = 'off';
    calc.add(3, 4);
    expect(lines).to.deep.equal(['add( 1, 2 )', 'add => 3']);
  });

  it('passes any value through unchanged, in one line each way', () => {
    const anything = fc.anything({ withBigInt: true, withMap: true, withSet: true, withNullPrototype: true });
    fc.assert(
      fc.property(anything, (value) => {
        const { calc, lines } = traced();
        expect(Object.is(calc.echo(value), value)).to.equal(true);
        expect(lines.join('\n')).to.match(/^echo\( .* \)\necho => .*$/);
      }),
      { seed: 4, numRuns: 100 },
    );
  });

  it('builds no deferred argument or result', async () => {
    const { registry, calc, lines } = traced();
    const factory = sinon.spy(() => ({ size: 1 }));
    registry.use(lifecycles()).register('lazy', factory, { model: 'singleton_deferred' });
    const { lazy } = registry;
    calc.echo(lazy, { inner: [live(registry, 'lazy')] });
    await calc.echo(Promise.resolve(lazy));
    expect(thrownBy(() => calc.fail(lazy)) === lazy).to.equal(true);
    expect(factory.callCount).to.equal(0);
    expect(lines[0]).to.equal('echo( [Not built], { inner: [ [Not built] ] } )');

    expect(lazy.size).to.equal(1);
    calc.echo(lazy);
    expect(lines.at(-1)).to.equal('echo => { size: 1 }');
  });

  describe('given a promise', () => {
    it('writes its outcome when it settles', async () => {
      const { calc, lines } = traced({ ...methods(), reject: (message) => Promise.reject(new TypeError(message)) });
      const row = { id: 1 };
      const pending = calc.echo(nextTurn(row));
      expect(lines).to.deep.equal(['echo( [Promise] )']);
      expect(await pending).to.equal(row);
      expect(await calc.reject('no').catch((error) => error)).to.be.instanceOf(TypeError);
      expect(lines.slice(1)).to.deep.equal(['echo => { id: 1 }', 'reject( "no" )', 'reject raised "no" (TypeError)']);
    });

    for (const settle of ['resolve', 'reject']) {
      it(`lets it ${settle} the same way within a tick`, async () => {
        const error = new Error('boom');
        const seen = sinon.spy();
        traced()
          .calc.echo(Promise[settle](error))
          .then(...(settle === 'resolve' ? [seen] : [undefined, seen]));
        // An untraced promise calls back before the first of these.
        await undefined;
        await undefined;
        expect(seen.args[0][0]).to.equal(error);
      });
    }

    it('keeps its own members', async () => {
      const cancel = () => {};
      const result = traced().calc.echo(Object.assign(Promise.resolve(1), { cancel }));
      expect(result.cancel).to.equal(cancel);
      expect(await result).to.equal(1);
    });

    it('starts no lazy query', () => {
      const then = sinon.spy();
      class Query extends Promise {}
      Query.prototype.then = then;
      for (const lazy of [{ then }, new Query(() => {}), Object.assign(Promise.resolve(), { then })]) {
        expect(traced().calc.echo(lazy)).to.equal(lazy);
      }
      expect(then.callCount).to.equal(0);
    });

    it('leaves an unhandled rejection unhandled, and adds none', async () => {
      const { stdout, code } = await runChild(`
        import { createRegistry } from '${import.meta.resolve('@needle/core')}';
        process.on('unhandledRejection', (error) => console.log(error.message));
        const { job } = createRegistry()
          .use(logging({ device: { write() {} }, trace: ['job'] }))
          .register('job', () => ({ fail: (message) => Promise.reject(new Error(message)) }));
        job.fail('handled').catch(() => {});
        job.fail('forgotten');`);
      expect({ stdout, code }).to.deep.equal({ stdout: 'forgotten\n', code: 0 });
    });
  });

  describe('given secrets', () => {
    it('hides their keys at any depth, in arguments, results and rejections', async () => {
      const wrappers = [(v) => [v], (v) => ({ v }), (v) => new Map([['k', v]]), (v) => new Error('e', { cause: v })];
      const nesting = fc.array(fc.constantFrom(...wrappers), { maxLength: 12 });
      await fc.assert(
        fc.asyncProperty(nesting, fc.constantFrom('password', 'Authorization', 'cardPin'), async (wraps, key) => {
          const { calc, lines } = traced(methods(), {}, { redact: ['pin'] });
          const value = wraps.reduce((inner, wrap) => wrap(inner), { [key]: 'hunter2' });
          calc.echo(value);
          await calc.echo(Promise.reject(value)).catch(() => {});
          expect(lines).to.have.length(4);
          expect(lines.join()).not.to.include('hunter2');
          if (wraps.length < 4) expect(lines[0]).to.include(`${key}: [redacted]`);
        }),
        { seed: 4, numRuns: 100 },
      );
    });

    it('hides the arguments or the result of the methods named', async () => {
      const { calc, lines } = traced(methods(), { hideArgs: ['add(2)'], hideResult: ['e.*'] });
      calc.add(1, 2);
      await calc.echo(Promise.resolve('session'));
      expect(lines).to.deep.equal([
        'add( [redacted], [redacted] )',
        'add => 3',
        'echo( [Promise] )',
        'echo => [redacted]',
      ]);
    });

    it('refuses a misspelt or malformed hiding option', () => {
      expect(() => traced(methods(), { hideArg: ['add'] })).to.throw(NeedleError, /"hideArg" is unknown/);
      expect(() => traced(methods(), { hideArgs: true })).to.throw(NeedleError, /"hideArgs" must be text/);
    });

    it('hides a property by its name', () => {
      const { calc, lines } = traced({ size: 1, password: 'old' }, { properties: true });
      calc.size += 1;
      calc.password += 'er';
      expect(lines).to.deep.equal(['size => 1', 'size = 2', 'password => [redacted]', 'password = [redacted]']);
      expect(calc.password).to.equal('older');
    });
  });

  describe('with a destination that', () => {
    it('fails, reports once and fails no call', async () => {
      const onError = sinon.spy();
      const device = { write: sinon.stub().throws(Object.assign(new Error('disk full'), { code: 'ENOSPC' })) };
      const { calc } = traced(methods(), {}, { device, onError });
      const error = new Error('its own');
      expect([calc.add(1, 2), await calc.echo(Promise.resolve(4))]).to.deep.equal([3, 4]);
      expect(thrownBy(() => calc.fail(error))).to.equal(error);
      expect(onError.args.map(([reported]) => reported.cause.code)).to.deep.equal(['ENOSPC']);
    });

    it('uses a traced async service, comes to an end', async () => {
      const sent = [];
      const registry = createRegistry()
        .use(logging({ trace: ['*'], sink: ({ message }) => sent.length < 5 && registry.shipper.send(message) }))
        .register('shipper', () => ({ send: async (message) => sent.push(message) }));
      registry.logFor('app').info('hello');
      await nextTurn();
      expect(sent).to.deep.equal(['hello']);
    });
  });
});
