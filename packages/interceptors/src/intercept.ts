import type { Container, ServiceKey, ServicePoint } from '@needle/core';
import { unrecorded } from '@needle/core/plugin';
import { clausesOf, type InterceptorDefinition, refuseIfCached } from './definition.js';
import { InterceptorElement } from './element.js';
import { refuse } from '@needle/internal';

const UNFIT: Partial<Record<ServicePoint['kind'], string>> = {
  namespace: 'it is a namespace. Intercept the services in it.',
  scopeValue: 'each scope supplies it. Intercept it in the scope.',
};

/** Ancestors are checked too, because `scope.crypto` has the services of the namespace that all scopes share. */
function refuseIfInherited(container: Container, point: ServicePoint): void {
  for (let each: Container | undefined = container; each; each = each.parent) {
    if (!point.container.descendsFrom(each)) {
      refuse(
        'it is inherited, and would change for everybody. Intercept it where it is registered, or in a fork().',
        point,
      );
    }
  }
}

function createDefinition(point: ServicePoint): InterceptorDefinition {
  const Definition = unrecorded(() =>
    point.container.get('interceptorImplFactory' as string),
  ) as typeof InterceptorDefinition;
  // The class may be that of another copy of this package, which `instanceof` would not know.
  const definition = typeof Definition?.prototype?.withOptions === 'function' && new Definition(point);
  if (!definition || !clausesOf(definition)) {
    refuse('"interceptorImplFactory" must be a subclass of InterceptorDefinition.', point);
  }
  return definition;
}

function elementOf({ pipeline }: ServicePoint): InterceptorElement {
  const find = (): InterceptorElement | undefined =>
    pipeline.elements.find((each): each is InterceptorElement => each.name === 'interceptor' && 'attach' in each);
  if (!find()) pipeline.add(InterceptorElement, { name: 'interceptor' });
  return find()!;
}

export function intercept(
  container: Container,
  name: ServiceKey,
  options: { lenient?: boolean } = {},
): InterceptorDefinition {
  let point = container.point(name as string);
  if (typeof options !== 'object' || !options || Object.keys(options).some((key) => key !== 'lenient')) {
    refuse('the only option of intercept() is "lenient". Give the interceptor its own with withOptions().', point);
  }
  refuseIfInherited(container, point);
  const unfit = UNFIT[point.kind];
  if (unfit && !options.lenient) refuse(unfit, point);

  // In the block of a `redefine`, asking for the pipeline stages a copy of the service.
  if (!unfit) container.pipeline(name as string);
  point = container.point(name as string);
  refuseIfCached(point);
  const definition = createDefinition(point);
  if (!unfit) elementOf(point).attach(definition, !!options.lenient);
  return definition;
}
