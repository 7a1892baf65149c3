import { createRegistry, unwrap } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';

// Four lookups are made: three in one thread and one in another. For a multiton, the third has another argument.
// `instances` numbers what they give, and `disposedWith` is the step that disposes it.
const LIFETIMES = {
  singleton: { instances: [0, 0, 0, 0], disposedWith: 'registry' },
  prototype: { instances: [0, 1, 2, 3], disposedWith: 'nothing' },
  multiton: { instances: [0, 0, 1, 0], disposedWith: 'registry', args: [['a'], ['a'], ['b'], ['a']] },
  threaded: { instances: [0, 0, 0, 1], disposedWith: 'thread' },
};

const VARIANTS = {
  '': { isLazy: false, isInitialized: false },
  _deferred: { isLazy: true, isInitialized: false },
  _initialize: { isLazy: false, isInitialized: true },
  _deferred_initialize: { isLazy: true, isInitialized: true },
};

class Service {
  initializations = 0;
  disposals = 0;
  #id;

  constructor(id) {
    this.#id = id;
  }

  initializeService() {
    this.initializations++;
  }

  id() {
    return this.#id;
  }

  [Symbol.dispose]() {
    this.disposals++;
  }
}

function describeModel(model, { instances, disposedWith, args = [], isLazy, isInitialized }, isIntercepted) {
  let registry, built, intercepted;
  const lookUp = (index = 0) => registry.get('service', ...(args[index] ?? []));

  beforeEach(() => {
    [built, intercepted] = [[], []];
    registry = createRegistry().use(lifecycles()).use(interceptors());
    registry.register('service', () => (built[built.length] = new Service(built.length)), { model });
    if (!isIntercepted) return;
    registry.intercept('service').doing((chain, context) => {
      intercepted.push(context.method);
      return chain.processNext(context);
    });
  });

  it('has as many instances as its lifetime says', async () => {
    const ids = [];
    const services = [];
    for (const indexes of [[0, 1, 2], [3]]) {
      await registry.runThread(() => {
        for (const index of indexes) ids.push((services[index] = lookUp(index)).id());
      });
    }
    expect(ids).to.deep.equal(instances);
    expect(built).to.have.length(new Set(instances).size);
    expect(new Set(services).size).to.equal(built.length);
    expect(intercepted).to.deep.equal(isIntercepted ? ['id', 'id', 'id', 'id'] : []);
  });

  it(`is built at its first ${isLazy ? 'use' : 'lookup'}`, async () => {
    await registry.start();
    expect(built).to.have.length(0);
    await registry.runThread(() => {
      const service = lookUp();
      expect(built).to.have.length(isLazy ? 0 : 1);
      service.id();
      service.id();
      expect(built).to.have.length(1);
      expect(unwrap(service)).to.equal(built[0]);
      expect(service !== built[0]).to.equal(isLazy || isIntercepted);
    });
  });

  it(isInitialized ? 'is initialized once, before its first use' : 'is not initialized', async () => {
    await registry.runThread(() => {
      expect([lookUp().initializations, lookUp().initializations]).to.deep.equal(isInitialized ? [1, 1] : [0, 0]);
    });
    expect(intercepted).to.deep.equal([]);
  });

  it(`is disposed with ${disposedWith === 'nothing' ? '' : 'its '}${disposedWith}`, async () => {
    await registry.runThread(() => {
      lookUp().id();
      expect(built[0].disposals).to.equal(0);
    });
    expect(built[0].disposals).to.equal(disposedWith === 'thread' ? 1 : 0);
    await registry.dispose();
    expect(built[0].disposals).to.equal(disposedWith === 'nothing' ? 0 : 1);
    expect(intercepted).to.deep.equal(isIntercepted ? ['id'] : []);
  });

  if (isLazy) {
    it('is not built to be disposed', async () => {
      await registry.runThread(() => lookUp());
      await registry.dispose();
      expect(built).to.have.length(0);
    });
  }
}

for (const [lifetime, multiplicity] of Object.entries(LIFETIMES)) {
  for (const [suffix, variant] of Object.entries(VARIANTS)) {
    const model = lifetime + suffix;
    describe(`the model ${model}`, () => {
      describe('alone', () => describeModel(model, { ...multiplicity, ...variant }, false));
      describe('with an interceptor', () => describeModel(model, { ...multiplicity, ...variant }, true));
    });
  }
}
