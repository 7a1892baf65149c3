import { NeedleError } from '@needle/core';

/** Refuses wrong use of the API, in the name of the service concerned. */
export function refuse(message: string, service?: { fullName: string }): never {
  throw new NeedleError('INVALID_CONFIGURATION', service ? `"${service.fullName}": ${message}` : message, {
    path: service && [service.fullName],
  });
}
