import { trace, type Tracer, type TracerProvider } from '@opentelemetry/api';

const SCOPE = '@needle/logging';

/** Where every copy of version 1 of the API keeps what has been registered with it. */
const REGISTRATIONS = /* @__PURE__ */ Symbol.for('opentelemetry.js.api.1');
const globals = globalThis as Record<symbol, unknown>;

/** Returns the tracer to use right now, or nothing if no span would be recorded. */
export type FindTracer = () => Tracer | undefined;

/** The API's own provider, which stands in for that of an SDK. */
interface StandIn extends TracerProvider {
  getDelegateTracer?(name: string): Tracer | undefined;
}

/** Follows the global provider. Until an SDK registers one it finds no tracer, which spares a call all further work. */
export function globalTracer(): FindTracer {
  let known: StandIn | undefined;
  let tracer: Tracer | undefined;
  // V8 reads a global that is `undefined` many times faster than one that is absent. The API takes both alike.
  if (!(REGISTRATIONS in globals)) Reflect.set(globals, REGISTRATIONS, undefined);
  return () => {
    if (globals[REGISTRATIONS] === undefined) return undefined;
    const provider: StandIn = trace.getTracerProvider();
    if (tracer === undefined || provider !== known) {
      known = provider;
      tracer = provider.getDelegateTracer ? provider.getDelegateTracer(SCOPE) : provider.getTracer(SCOPE);
    }
    return tracer;
  };
}
