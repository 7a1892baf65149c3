import { type Container, NeedleError, type ServiceKey, type ServiceName, type ServicePoint } from '@needle/core';
import { nameOf, on, pointsOf } from '@needle/core/plugin';
import type { InterceptMethods, InterceptorClass } from '@needle/interceptors';
import { addWiringCheck } from '@needle/internal';
import { compileNamePattern } from '../name-pattern.js';
import type { TraceRule } from '../options/types.js';
import { keptTo, optionsFor } from './rules.js';

/** What tracing itself runs on. A user's replacement for one of these is not marked as built in. */
const MACHINERY = new Set<ServiceName>([
  ...['logs', 'logFor', 'loggingInterceptor', 'interceptorImplFactory'],
  ...['pipelineElements', 'serviceModels', 'namespaceImplFactory', 'definitionContextFactory'],
]);

const isTraceable = ({ options, kind, name }: ServicePoint): boolean =>
  !options.builtIn && kind !== 'namespace' && !MACHINERY.has(name);

/** Gives a plugin's interceptor to each service that the rules name, now and whenever one is registered. */
export function traceServices(
  container: Container,
  rules: readonly TraceRule[],
  plugin: string,
  interceptorFor: (container: Container) => InterceptorClass,
): void {
  const tests = rules.map((rule) => serviceMatcher(rule.service));

  function rulesFor(point: ServicePoint): TraceRule[] {
    return isTraceable(point) ? rules.filter((_, index) => tests[index]!(point)) : [];
  }

  function trace(point: ServicePoint): void {
    const matching = rulesFor(point);
    if (matching.length === 0) return;
    (point.container as Container & InterceptMethods)
      .intercept(point.name as string, { lenient: true })
      .with((c) => keptTo(matching, interceptorFor(c)))
      .withOptions({ ...optionsFor(matching) });
  }

  const present = pointsOf(container);
  // All are checked before any is changed, so that a refused installation leaves nothing half traced.
  const built = present.find((point) => rulesFor(point).length > 0 && point.pipeline.lifetime?.isCached);
  if (built) {
    const problem = `Cannot trace "${built.fullName}": it has been handed out. Install ${plugin} before its first lookup.`;
    throw new NeedleError('INVALID_CONFIGURATION', problem, { path: [built.fullName] });
  }
  present.forEach(trace);
  on(container, 'registered', trace);
  addWiringCheck(container, (checked) => {
    const points = pointsOf(checked).filter(isTraceable);
    const unused = rules.filter((_, index) => !points.some(tests[index]!));
    const names = unused.map(({ service }) => (typeof service === 'function' ? service.name : String(service)));
    return names.map((name) => `"${name}" in the option "trace" of ${plugin}() matches no service.`);
  });
}

/** A class or token goes by identity. Like a pattern, it covers what is in a namespace of that name. */
function serviceMatcher(service: ServiceKey): (point: ServicePoint) => boolean {
  if (typeof service === 'string') {
    const pattern = compileNamePattern(service);
    return (point) => pattern.test(point.fullName);
  }
  const key = nameOf(service) as string;
  return ({ name, container, fullName }) =>
    name === key || (container.knows(key) && fullName.startsWith(`${container.point(key).fullName}.`));
}
