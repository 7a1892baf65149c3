import { buildError, reasonOf } from '../model/errors.js';
import type { Instance } from '../model/instance.js';
import { healthCheckOf } from '../model/point.js';
import { peekThrough } from '../proxy/unwrap.js';

/** Runs the `healthCheck` of an instance on the real object, if it has one. A deferred service is not built for it. */
export function runHealthCheck(instance: Instance): Promise<void> | undefined {
  const { point, value, status } = instance;
  const healthCheck = healthCheckOf(point);
  const real = healthCheck && peekThrough(value);
  if (!healthCheck || status !== 'ready' || (real === undefined && value !== undefined)) return undefined;
  return (async () => {
    try {
      await healthCheck(real);
    } catch (cause) {
      throw Object.assign(buildError(`Its health check failed: ${reasonOf(cause)}`, [point], instance) as Error, {
        cause,
      });
    }
  })();
}
