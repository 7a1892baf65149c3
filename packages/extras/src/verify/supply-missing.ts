import type { Container } from '@needle/core';
import { faultOf } from './faults.js';
import type { Findings } from './findings.js';
import { recovering, type Step } from './step.js';

/**
 * An element around the factory. When that asks for an unknown name, it files the fault, registers a stand-in and
 * runs the factory again, to find the next. The names go into `missing`.
 */
export function supplyMissing(fork: Container, findings: Findings, missing: Set<string>): Step {
  const step: Step = (next, container, point, ...args) => {
    const recover = (error: unknown): unknown => {
      const fault = faultOf(error, point.fullName);
      const name = fault.path.at(-1)!;
      if (fault.code !== 'SERVICE_NOT_FOUND' || fork.knows(name)) throw error;
      try {
        fork.registerValue(name, findings.standInFor(name), { builtIn: true });
      } catch {
        // The name is reserved.
        throw error;
      }
      for (const other of missing) fault.message = fault.message.replace(` Did you mean "${other}"?`, '');
      if (fault.path.length === 1) fault.path = [point.fullName, name];
      missing.add(name);
      findings.report(fault, point.fullName);
      return step(next, container, point, ...args);
    };
    return recovering(point, () => next(container, point, ...args), recover);
  };
  return step;
}
