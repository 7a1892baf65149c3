import type { Container, Parameterized, Plugin, ServicePoint } from '@needle/core';
import {
  type InterceptMethods,
  type InterceptorChain,
  type InterceptorClass,
  type InterceptorContext,
  interceptors,
} from '@needle/interceptors';
import { secretKeys } from '@needle/internal';
import { attach, hostOf } from './host.js';
import { LogFactory, type LogName } from './log-factory.js';
import type { Logger } from './logger.js';
import { Field } from './options/field.js';
import { readOptions, type Settings } from './options/read-options.js';
import type { LoggingOptions, TraceOptions } from './options/types.js';
import { BorrowedDevice } from './output/devices.js';
import { ConfiguredSecrets } from './secrets/configured.js';
import { LoggingInterceptor } from './trace/interceptor.js';
import { traceServices } from './trace/trace-services.js';

/** The services that `logging()` adds. A declared registry's services can extend this. */
export interface LoggingServices {
  /** Hands out the loggers. It is closed with the registry. */
  logs: LogFactory;
  /** The logger for a name or a service point: `c.logFor(point)`. */
  logFor: Parameterized<[name: LogName], Logger>;
  /** Logs the calls of a service: `intercept('calc').with((c) => c.loggingInterceptor)`. */
  loggingInterceptor: new (
    point: ServicePoint,
    options: TraceOptions,
  ) => { process(chain: InterceptorChain, context: InterceptorContext): unknown };
}

type Interceptors = NonNullable<ReturnType<typeof interceptors>['~plugin']>;
type LoggingPlugin = Plugin<LoggingServices & Interceptors['adds'], Record<never, never>, InterceptMethods>;

const BUILT_IN = { builtIn: true };
const PER_NAME = { builtIn: true, model: 'prototype', parameterized: true } as const;

const logFor = (container: Container, point: ServicePoint, name: LogName): Logger =>
  attach((container as Container<LoggingServices>).logs, point.container).get(name);

const interceptorFor = (container: Container) => container.get('loggingInterceptor' as string) as InterceptorClass;

/**
 * Returns the plugin that adds the services `logs`, `logFor` and `loggingInterceptor`. It installs `interceptors()` too.
 * No file is opened until a line is written.
 *
 * @param options - Where lines go, their levels and format, and the services to trace.
 * @throws `INVALID_CONFIGURATION` for an unknown or bad option. `use` throws it if a service to trace is built already.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { logging } from '@needle/logging';
 *
 * const registry = createRegistry().use(logging({ device: 'stdout', defaultLevel: 'info' }));
 * registry.logFor('app').info('started', { port: 3000 });
 * ```
 */
export function logging(options?: LoggingOptions): LoggingPlugin {
  const settings = options === undefined ? {} : readOptions(new Field(options));
  return {
    pluginName: 'logging',
    pluginOptions: options,
    requires: [interceptors()],
    registerServices(container) {
      if (settings.trace?.length) traceServices(container, settings.trace, 'logging', interceptorFor);
      registerLogs(container, settings);
      container.register('logFor', logFor, PER_NAME);
      container.register('loggingInterceptor', () => LoggingInterceptor, BUILT_IN);
    },
  };
}

function registerLogs(container: Container, settings: Settings): void {
  const { device, redact } = settings;
  const configured = redact === false ? undefined : new ConfiguredSecrets(container, secretKeys(redact));
  // A fork has another point. It writes to the same device, but must not close it under the original.
  const owners = new WeakSet<ServicePoint>();
  function createLogs(_: Container, point: ServicePoint): LogFactory {
    const borrows = device && typeof device !== 'string' && !owners.has(point);
    const logs = new LogFactory(borrows ? { ...settings, device: new BorrowedDevice(device) } : settings);
    Object.assign(hostOf(logs), { container: point.container, configured });
    return logs;
  }
  container.register('logs', createLogs, BUILT_IN);
  owners.add(container.point('logs' as string));
}
