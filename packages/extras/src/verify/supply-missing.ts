import type { Container, ServiceName, ServicePoint } from '@needle/core';
import { isAbsentError } from '@needle/core/plugin';
import { faultOf } from './faults.js';
import type { Findings } from './findings.js';
import { recovering, type Step } from './step.js';

/** Where core's error holds the name that was not found. */
const MISSING = Symbol.for('needle.missing');

/** Registers a stand-in, and returns its point. A reserved name gets none. */
function addStandIn(fork: Container, findings: Findings, name: ServiceName): ServicePoint | undefined {
  try {
    return fork.register(name, (_, { fullName }) => findings.standInFor(fullName), { builtIn: true }).point(name);
  } catch {
    return undefined;
  }
}

/**
 * An element around the factory. When that asks for an unknown name, it files the fault, registers a stand-in and
 * runs the factory again, to find the next. The names go into `missing`.
 */
export function supplyMissing(fork: Container, findings: Findings, missing: Set<string>): Step {
  return (next, container, point, ...args) => {
    function recover(error: unknown, supplied: ServicePoint | undefined): unknown {
      if (isAbsentError(error)) throw error;
      const fault = faultOf(error, point.fullName);
      // A factory that makes a new key each time never takes its stand-in, and would be run without end.
      if (fault.code !== 'SERVICE_NOT_FOUND' || (supplied && !supplied.pipeline.lifetime!.isCached)) throw error;
      const name = (error as { [MISSING]?: ServiceName })[MISSING] ?? fault.path.at(-1)!;
      const standIn = !fork.knows(name) && addStandIn(fork, findings, name);
      if (!standIn) throw error;

      for (const other of missing) fault.message = fault.message.replace(` Did you mean "${other}"?`, '');
      fault.path = [...(fault.path.length > 1 ? fault.path.slice(0, -1) : [point.fullName]), standIn.fullName];
      missing.add(standIn.fullName);
      findings.report(fault, point.fullName);
      return attempt(standIn);
    }
    const attempt = (supplied?: ServicePoint): unknown =>
      recovering(
        point,
        () => next(container, point, ...args),
        (error) => recover(error, supplied),
      );
    return attempt();
  };
}
