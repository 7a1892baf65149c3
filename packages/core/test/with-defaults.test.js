import { Container, createRegistry } from '@needle/core';
import { expect } from 'chai';
import { gate } from './support/turns.js';

const SCOPED = { model: 'scoped' };
const make = () => ({});
const modelsOf = (container) => container.keys().map((name) => container.point(name).options.model);

describe('the container that withDefaults gives its block', () => {
  it('keeps the defaults after an await, while other code does not get them', async () => {
    const [registry, loaded] = [createRegistry(), gate()];
    const done = registry.withDefaults(SCOPED, async (c) => {
      await loaded;
      return c.register('a', make).register('b', make);
    });
    registry.register('meanwhile', make);
    loaded.open();
    expect(await done).to.equal(registry);
    registry.register('after', make);
    expect(modelsOf(registry)).to.eql([undefined, 'scoped', 'scoped', undefined]);
  });

  it('keeps them in a callback, for every way to register', async () => {
    const registry = createRegistry();
    await registry.withDefaults(SCOPED, (c) =>
      Promise.resolve().then(() => {
        expect(c.defaults).to.eql(SCOPED);
        c.registerAsync('a', make).registerClass('b', Map);
        c.define((builder) => builder.built(make)).use({ registerServices: (given) => given.register('d', make) });
        c.namespace('inner', (inner) => inner.register('e', make));
      }),
    );
    expect([...modelsOf(registry), ...modelsOf(registry.inner)]).to.eql([
      ...Array(4).fill('scoped'),
      undefined,
      'scoped',
    ]);
  });

  it('yields to a nested block, and to no block that only overlaps it', async () => {
    const registry = createRegistry();
    const blocks = ['scoped', 'prototype'].map((model) =>
      registry.withDefaults({ model }, async (c) => {
        await null;
        c.withDefaults({ model: 'singleton' }, () => c.register(`nested in ${model}`, make)).register(model, make);
      }),
    );
    await Promise.all(blocks);
    expect(modelsOf(registry)).to.eql(['singleton', 'scoped', 'singleton', 'prototype']);
  });

  it("hands out a service that is a function as it is, and runs a subclass's methods on the container", () => {
    class Counting extends Container {
      #count = 0;
      next() {
        return ++this.#count;
      }
    }
    const registry = new Counting().registerValue('make', make);
    expect(registry.withDefaults(SCOPED, (c) => [c.make, c.next(), c instanceof Counting])).to.eql([make, 1, true]);
  });
});
