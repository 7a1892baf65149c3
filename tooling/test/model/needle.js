// Needle as the subject of a run, on a fake clock.
import { absent, createRegistry, onDispose, onStart, onStop, scopeValue, signalOf } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { liveConfig, refresh } from '@needle/refresh';
import sinon from 'sinon';

const needleWith = (clock) => ({
  absent,
  createRegistry,
  onDispose,
  onStart,
  onStop,
  scopeValue,
  signalOf,

  hasTimers: () => clock.countTimers() > 0,

  /** Says whether a timer has fired. */
  tick(ms) {
    const before = clock.countTimers();
    clock.tick(ms);
    return clock.countTimers() < before;
  },

  async createRoot({ hasPlugins, refreshTimeout }, { source, onRefresh, onError }) {
    const root = createRegistry();
    if (hasPlugins) {
      root.use(lifecycles()).use(refresh({ onRefresh, onError, timeout: refreshTimeout, drainTimeout: 1e9 }));
      await root.use(liveConfig('config', source)).resolve('config');
    }
    return root.namespace('ns', () => {});
  },
});

export async function withNeedle(work) {
  const sandbox = sinon.createSandbox();
  // Without refresh(), the error of a start hook is a warning.
  sandbox.replace(console, 'warn', () => {});
  try {
    return await work(needleWith(sandbox.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })));
  } finally {
    sandbox.restore();
  }
}
