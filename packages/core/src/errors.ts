import { stack } from './runtime.js';

/** What went wrong. The manual's page on errors gives a remedy for each. */
export type NeedleErrorCode =
  | 'SERVICE_NOT_FOUND'
  | 'CIRCULAR_DEPENDENCY'
  | 'CAPTIVE_DEPENDENCY'
  | 'NOT_READY'
  | 'NO_SCOPE'
  | 'BUILD_FAILED'
  | 'DISPOSED'
  | 'TOO_DEEP'
  | 'INVALID_CONFIGURATION';

/** The error that Needle throws. */
export class NeedleError extends Error {
  override readonly name = 'NeedleError';
  /** What went wrong. */
  declare readonly code: NeedleErrorCode;
  /** The full names of the services being built, outermost first, down to the one at fault. */
  declare readonly path: readonly string[];

  constructor(code: NeedleErrorCode, message: string, options?: { path?: readonly string[]; cause?: unknown }) {
    super(message, options);
    this.code = code;
    this.path = options?.path ?? [];
  }
}

type Named = { fullName: string } | undefined;

export const namesOf = (points: Named[]): string[] => points.flatMap((point) => point?.fullName ?? []);

/** An error that reads `what (a -> b -> c). advice`. */
export function errorAt(
  path: string[],
  code: NeedleErrorCode,
  what: string,
  advice: string,
  options?: { cause: unknown },
): NeedleError {
  const shown = path.length > 50 ? [...path.slice(0, 10), '...', ...path.slice(-10)] : path;
  const where = path.length > 1 ? ` (${shown.join(' -> ')})` : '';
  return new NeedleError(code, `${what}${where}. ${advice}`, { ...options, path });
}

/** An error about a lookup of `service`, with the path of the factories that led to it. */
export function lookupError(
  service: { fullName: string },
  code: NeedleErrorCode,
  what: string,
  advice: string,
): NeedleError {
  return errorAt(namesOf([...stack, service]), code, what, advice);
}

export const disposedError = (service: { fullName: string }): NeedleError =>
  lookupError(service, 'DISPOSED', `"${service.fullName}" is out of reach`, 'It or its container has been disposed.');

export const cycleError = (points: Named[]): NeedleError =>
  errorAt(namesOf(points), 'CIRCULAR_DEPENDENCY', 'Circular dependency', 'Break it with live() or a deferred model.');

export const tooDeepError = (points: Named[]): NeedleError =>
  errorAt(namesOf(points), 'TOO_DEEP', 'Too many nested builds', 'Look for endless recursion.');

/** Wraps what a factory threw, once. The test is by name because the error may come from another copy of core. */
export function buildError(cause: unknown, points: Named[]): unknown {
  const error = cause as Error | undefined;
  if (error?.name === 'NeedleError') return cause;
  // Long pipelines can use up the engine's stack before the limit on nested builds is reached.
  if (points.length > 100 && cause instanceof RangeError && cause.message.includes('call stack'))
    return tooDeepError(points);
  const path = namesOf(points);
  const reason = String(typeof cause === 'object' ? (error?.message ?? 'See the cause.') : cause);
  return errorAt(path, 'BUILD_FAILED', `Could not build "${path.at(-1)}"`, reason, { cause });
}

/** Refuses wrong use of the API. */
export function refuse(message: string, service?: { fullName: string }): never {
  throw new NeedleError('INVALID_CONFIGURATION', service ? `"${service.fullName}": ${message}` : message, {
    path: namesOf([service]),
  });
}
