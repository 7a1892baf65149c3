import { createServer } from 'node:http';
import { Container, createRegistry, PipelineElement } from '@needle/core';
import { addOptions } from '@needle/core/plugin';
import { expect } from 'chai';
import { expectRejection, expectThrow } from './support/failures.js';
import { nextTurn } from './support/turns.js';

describe('dispose, passed as a callback', () => {
  function opened() {
    const log = [];
    const close = async () => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      log.push('closed');
    };
    const registry = createRegistry().register('pool', () => ({}), { dispose: close });
    registry.pool;
    return { registry, log };
  }

  it('declares no parameter, which a test runner would take for `done`', () => {
    const { registry } = opened();
    expect(registry.dispose.bind(registry)).to.have.property('length', 0);
  });

  const results = {
    'a number': () => 1,
    'the name of a signal': () => 'SIGTERM',
    null: () => null,
    'a container': (registry) => registry,
    'a server, whose own timeout is 0': () => createServer(),
  };
  for (const [title, resultOf] of Object.entries(results)) {
    it(`ignores ${title}`, async () => {
      const { registry, log } = opened();
      await Promise.resolve(resultOf(registry)).then(registry.dispose.bind(registry));
      await nextTurn();
      expect(log).to.eql(['closed']);
    });
  }
});

describe("a pipeline's reset, passed as a callback", () => {
  it('declares no parameter either', () => {
    expect(createRegistry().register('pool', Object).pipeline('pool').reset).to.have.property('length', 0);
  });
});

describe('a subclass of Container', () => {
  it('has its `knows` asked by `optional`', () => {
    class Fallback extends Container {
      knows = (name) => name !== 'hidden';
      get = (name) => `any ${name}`;
    }
    const registry = new Fallback().registerValue('hidden', 1);
    expect([registry.optional('other'), registry.optional('hidden')]).to.eql(['any other', undefined]);
  });

  it('has its `point` asked by `pipeline`', () => {
    class Aliasing extends Container {
      point(name) {
        return super.point(name === 'db' ? 'pool' : name);
      }
    }
    const registry = new Aliasing().register('pool', () => 1);
    expect(registry.pipeline('db')).to.equal(registry.pipeline('pool'));
  });
});

describe("a plugin's own option `healthCheck`", () => {
  class Probe extends PipelineElement {
    static optionNames = ['healthCheck'];
  }
  const plugin = { registerServices: (c) => addOptions(c, ['healthCheck']) };
  const fail = () => Promise.reject(new Error('down'));
  const withOption = {
    addOptions: (options) => createRegistry().use(plugin).register('db', Object, options),
    optionNames: (options) => createRegistry().register('db', Object, { ...options, include: [Probe] }),
  };

  for (const [way, create] of Object.entries(withOption)) {
    it(`may have any type, when ${way} declares it`, async () => {
      const registry = await create({ eager: true, healthCheck: '/ping' }).start();
      expect(registry.point('db').options.healthCheck).to.equal('/ping');
    });

    it(`is not run by start(), in a fork either, when ${way} declares it`, async () => {
      const registry = create({ eager: true, healthCheck: fail });
      expect(await registry.start()).to.equal(registry);
      await registry.fork().start();
    });
  }

  it("stays core's for a service whose pipeline lacks that element", async () => {
    const registry = withOption.optionNames({}).register('cache', Object, { eager: true, healthCheck: fail });
    await expectRejection(registry.start(), 'BUILD_FAILED');
    expectThrow(() => registry.register('queue', Object, { healthCheck: '/ping' }), 'INVALID_CONFIGURATION');
  });
});
