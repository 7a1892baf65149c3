import { isAbsentError } from '@needle/core/plugin';
import { faultOf } from './faults.js';
import type { Findings } from './findings.js';
import { recovering, type Step } from './step.js';

/** The outermost element of one service. It files a failure and hands out a stand-in, so that the asker goes on. */
export function containFailures(findings: Findings): Step {
  let hasFailed = false;

  return (next, container, point, ...args) => {
    const { fullName } = point;
    if (hasFailed) return findings.standInFor(fullName);

    const recover = (error: unknown): unknown => {
      // That is no fault. The asker may do without the service.
      if (isAbsentError(error)) throw error;
      const fault = faultOf(error, fullName);
      const refusal = fault.path.at(-1) === fullName ? fault.code : undefined;
      // These are faults only if the asker lets them escape. `live` meets both when it peeks.
      if (refusal === 'NOT_READY' || refusal === 'NO_SCOPE') throw error;
      const isFault = findings.report(fault, fullName);
      // The container would run a failed factory again for each asker. That is only of use where the asker matters.
      const wasAskerRefused = refusal === 'CAPTIVE_DEPENDENCY' || refusal === 'CIRCULAR_DEPENDENCY';
      if (!wasAskerRefused && !args.length && (isFault || point.pipeline.lifetime)) hasFailed = true;
      return findings.standInFor(fullName);
    };
    return recovering(point, () => next(container, point, ...args), recover);
  };
}
