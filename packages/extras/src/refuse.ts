import { NeedleError, type ServicePoint } from '@needle/core';

/** Refuses wrong use of the API, in the name of the service if there is one. */
export function refuse(message: string, { point, ...rest }: { point?: ServicePoint; cause?: unknown } = {}): never {
  const text = point ? `"${point.fullName}": ${message}` : message;
  throw new NeedleError('INVALID_CONFIGURATION', text, { path: point ? [point.fullName] : [], ...rest });
}

/** What a thrown value says, whatever it is. */
export const reasonOf = (error: unknown): string =>
  Object(error) === error ? String((error as Error).message ?? 'See the cause.') : String(error);
