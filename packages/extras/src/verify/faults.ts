import type { NeedleError } from '@needle/core';
import { reasonOf } from '../refuse.js';
import type { Fault } from './types.js';

/** The fault behind what the lookup of a service threw. The test is by name, as it may come from another copy of core. */
export function faultOf(error: unknown, fullName: string): Fault {
  // An element of a prototype sees what the factory threw before the container has wrapped it.
  if ((error as Error | undefined)?.name !== 'NeedleError') {
    const message = `Could not build "${fullName}". ${reasonOf(error)}`;
    return { code: 'BUILD_FAILED', path: [fullName], message, cause: error };
  }
  const { code, path, message, cause } = error as NeedleError;
  return { code, path: path.length ? path : [fullName], message, ...(cause === undefined ? {} : { cause }) };
}

/** The same for all reports of one fault, whichever way led to it. */
export function identityOf({ code, path, message }: Fault): string {
  const last = path.at(-1)!;
  if (code === 'CIRCULAR_DEPENDENCY')
    return JSON.stringify([code, [...new Set(path.slice(path.indexOf(last)))].sort()]);
  // A captive dependency's message begins with the two services.
  return JSON.stringify([code, code === 'CAPTIVE_DEPENDENCY' ? message.split(` (${path[0]} -> `)[0] : last]);
}
