import { createRegistry, live, unwrap } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { lifecycles } from '@needle/pipeline';
import { proxySuite } from '../../../tooling/test/proxy-suite.js';

const stacks = {
  'an intercepted proxy': {},
  'a proxy that intercepts properties too': { properties: true },
  'a deferred proxy for an intercepted one': { isLazy: true, model: 'singleton_deferred' },
  'a live proxy for an intercepted one': { isLazy: true, isMoving: true },
  'a live proxy for a deferred and intercepted one': {
    isLazy: true,
    isMoving: true,
    model: 'singleton_deferred',
    properties: true,
  },
};

for (const [title, { isLazy, isMoving, model, properties }] of Object.entries(stacks)) {
  describe(title, () => {
    proxySuite({
      unwrap,
      isLazy,
      isMoving,
      behindProxy(factory, options) {
        const registry = createRegistry().use(lifecycles()).use(interceptors());
        registry
          .register('service', factory, { ...options, model })
          .intercept('service')
          .doing((chain, context) => chain.processNext(context))
          .withOptions({ properties });
        return { registry, proxy: isMoving ? live(registry, 'service') : registry.service };
      },
    });
  });
}
