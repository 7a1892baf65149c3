import { NeedleError, type ServicePoint } from '@needle/core';

/** Refuses wrong use of the API, in the name of the service if there is one. */
export function refuse(message: string, point?: ServicePoint): never {
  const path = point ? [point.fullName] : [];
  throw new NeedleError('INVALID_CONFIGURATION', point ? `"${point.fullName}": ${message}` : message, { path });
}
