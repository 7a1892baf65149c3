import { on } from '@needle/core/plugin';
import { interceptors } from '@needle/interceptors';
import type { Tracer } from '@opentelemetry/api';
import { Field } from '../options/field.js';
import { readTraceRules } from '../options/trace-rules.js';
import type { LoggingOptions, TraceRule } from '../options/types.js';
import { traceServices } from '../trace/trace-services.js';
import { spanInterceptor } from './interceptor.js';
import { inOperationSpan } from './operations.js';
import { globalTracer } from './tracer.js';

/** The options of `spans`. */
export interface SpansOptions {
  /** The services whose calls get a span: the same list as the logging option `trace`. */
  trace?: LoggingOptions['trace'];
  /** Makes the spans. Default: a tracer of the global provider, whenever that is registered. */
  tracer?: Tracer;
  /**
   * Exports the spans that are waiting in a batch, as `() => provider.forceFlush()` does. It is called when the span of a
   * disposal or of a failed start has ended, and that operation waits for it.
   */
  flush?: () => unknown;
}

/**
 * Returns the plugin that makes an OpenTelemetry span for each call of the services that `trace` matches, and for start,
 * refresh and shutdown. No argument or result is recorded. It installs `interceptors()` too.
 *
 * @throws `INVALID_CONFIGURATION` for an unknown or bad option. `use` throws it if a service to trace is built already.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { spans } from '@needle/logging/otel';
 *
 * const registry = createRegistry()
 *   .use(spans({ trace: ['cache'] }))
 *   .register('cache', () => new Map<string, string>());
 * registry.cache.get('greeting'); // makes the span "cache.get"
 * ```
 */
export function spans(options?: SpansOptions): ReturnType<typeof interceptors> {
  const {
    trace = [],
    tracer,
    flush,
  } = new Field(options ?? {}, [], undefined, 'spans').record<{
    trace: TraceRule[];
    tracer: Tracer;
    flush: () => unknown;
  }>({ trace: readTraceRules, tracer: readTracer, flush: (field) => field.function() });
  const findTracer = tracer ? () => tracer : globalTracer();
  const Interceptor = spanInterceptor(findTracer);

  return {
    pluginName: 'spans',
    pluginOptions: options,
    requires: [interceptors()],
    registerServices(container) {
      if (trace.length > 0) traceServices(container, trace, 'spans', () => Interceptor);
      on(container, 'operation', (operation) => {
        const { kind, container, run } = operation;
        const tracer = findTracer();
        if (tracer) operation.run = () => inOperationSpan(tracer, kind, container, run, flush);
      });
    },
  };
}

function readTracer(field: Field): Tracer {
  const tracer = field.value as Tracer;
  return typeof tracer.startSpan === 'function' ? tracer : field.expected('a tracer, as trace.getTracer() gives');
}
