import { type Container, type ServicePoint, unwrap } from '@needle/core';
import { inScope, isAbsentError, type LifetimeElement, pointsOf } from '@needle/core/plugin';
import type { ThreadMethods } from '@needle/pipeline';
import { faultOf } from './faults.js';
import type { Findings } from './findings.js';
import type { VerifyOptions } from './types.js';

type Samples = NonNullable<VerifyOptions['args']>;

const isSingle = ({ pipeline: { lifetime } }: ServicePoint): boolean =>
  (lifetime?.constructor as typeof LifetimeElement | undefined)?.instancePer === 'container';

const isEager = (point: ServicePoint): boolean => point.options.eager ?? (point.isAsync && isSingle(point));

const asyncFirst = (points: ServicePoint[]): ServicePoint[] =>
  points.toSorted((a, b) => Number(b.isAsync) - Number(a.isAsync));

async function build(point: ServicePoint, asker: Container, findings: Findings, args: Samples[string] = []) {
  const name: string = point.name as string;
  try {
    // Unwrapping is the first use that a deferred service waits for.
    unwrap(point.isAsync ? await asker.resolve(name, ...args) : asker.get(name, ...args));
  } catch (error) {
    if (!isAbsentError(error)) findings.report(faultOf(error, point.fullName), point.fullName);
  }
}

/** Fills the namespaces, level by level. One that cannot be filled does not keep the others from it. */
export async function fillNamespaces(fork: Container, findings: Findings): Promise<void> {
  const tried = new Set<ServicePoint>();
  const isNext = (point: ServicePoint): boolean => point.kind === 'namespace' && isSingle(point) && !tried.has(point);
  for (let level; (level = pointsOf(fork).filter(isNext)).length;) {
    for (const point of level) {
      tried.add(point);
      await build(point, point.container, findings);
    }
  }
}

/** Builds the eager services in the order of `start()`, and then the others as a request would ask for them. */
export async function buildAll(fork: Container & ThreadMethods, findings: Findings, samples: Samples): Promise<void> {
  const points = pointsOf(fork).filter((point) => point.kind === 'factory');
  for (const point of asyncFirst(points.filter(isEager))) await build(point, point.container, findings);

  findings.isStarting = false;
  const canBuild = (point: ServicePoint): boolean =>
    Object.hasOwn(samples, point.fullName) || !(point.isParameterized || point.options.builtIn || isEager(point));
  await fork.runThread(async (scope) => {
    for (const point of asyncFirst(points.filter(canBuild))) {
      const args = point.isParameterized ? samples[point.fullName] : [];
      await build(point, inScope(point.container, scope), findings, args);
    }
  });
}
