import type { ServiceKey, ServicesOf } from '@needle/core';
import { refuse } from '@needle/internal';
import type { ThreadMethods } from '../threads/run-thread.js';

/** The values of a request's scope. */
export type Values<C> = Partial<ServicesOf<C>> | Map<ServiceKey, unknown> | undefined;

/** The options of `threadPerRequest` and `threadPerFetch`. */
export interface RequestThreadOptions<Request> {
  /** Receives the error of a failed disposal, which comes too late for the response. By default it is printed. */
  onError?: (error: unknown, request: Request) => void;
}

export const printError = (error: unknown): void => console.error(error);

/** A container throws when it is asked for a name that it lacks. */
function hasThreads(registry: ThreadMethods): boolean {
  try {
    return typeof registry.runThread === 'function';
  } catch {
    return false;
  }
}

export function checkSetup(caller: string, registry: ThreadMethods, valuesOf: unknown): void {
  if (!hasThreads(registry)) refuse(`${caller}() takes a registry that has use(lifecycles()).`);
  if (valuesOf !== undefined && typeof valuesOf !== 'function') {
    refuse(`${caller}() takes a function from the request to the values of its scope.`);
  }
}
