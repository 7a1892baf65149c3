import { createRegistry, live, unwrap } from '@needle/core';
import { proxySuite } from '../../../tooling/test/proxy-suite.js';

describe('a live proxy', () => {
  proxySuite({
    unwrap,
    isLazy: true,
    isMoving: true,
    behindProxy(factory, options) {
      const registry = createRegistry().register('service', factory, options);
      return { registry, proxy: live(registry, 'service') };
    },
  });
});
