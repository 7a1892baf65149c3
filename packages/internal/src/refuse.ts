import { NeedleError } from '@needle/core';

/** Throws `INVALID_CONFIGURATION` for wrong use of the API, naming the service if there is one. */
export function refuse(message: string, service?: { fullName: string }, options?: { cause: unknown }): never {
  const text = service ? `"${service.fullName}": ${message}` : message;
  throw new NeedleError('INVALID_CONFIGURATION', text, { ...options, path: service ? [service.fullName] : [] });
}
