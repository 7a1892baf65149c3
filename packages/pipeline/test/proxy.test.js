import { createRegistry, live, unwrap } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { proxySuite } from '../../../tooling/test/proxy-suite.js';

const deferring = (factory, options) =>
  createRegistry()
    .use(lifecycles())
    .register('service', factory, { ...options, model: 'singleton_deferred' });

describe('a deferred proxy', () => {
  proxySuite({
    unwrap,
    isLazy: true,
    behindProxy(factory, options) {
      const registry = deferring(factory, options);
      return { registry, proxy: registry.service };
    },
  });
});

describe('a live proxy for a deferred one', () => {
  proxySuite({
    unwrap,
    isLazy: true,
    isMoving: true,
    behindProxy(factory, options) {
      const registry = deferring(factory, options);
      return { registry, proxy: live(registry, 'service') };
    },
  });
});
