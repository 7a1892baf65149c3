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
  | 'TIMEOUT'
  | 'INVALID_CONFIGURATION';

/**
 * The error that Needle throws. Test its `code`, since the wording of a message may change.
 *
 * @example
 * ```ts
 * try {
 *   createRegistry().get('database' as string);
 * } catch (error) {
 *   if (error instanceof NeedleError) console.log(error.code, error.path); // SERVICE_NOT_FOUND [ 'database' ]
 * }
 * ```
 */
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

// An error of another copy of core, such as the CommonJS one beside this, is a `NeedleError` too.
Object.defineProperty(NeedleError, Symbol.hasInstance, {
  value(this: typeof NeedleError, error: unknown): boolean {
    return (
      Object.prototype.isPrototypeOf.call(this.prototype, error as object) || (this === NeedleError && isOurs(error))
    );
  },
});

const isOurs = (error: unknown): boolean => (error as Error | undefined)?.name === 'NeedleError';

type Named = { fullName: string } | undefined;

export const namesOf = (points: Named[]): string[] => points.flatMap((point) => point?.fullName ?? []);

type Keyed = { args?: readonly unknown[] | undefined; point: { isParameterized: boolean } } | undefined;

/** The number and text arguments of a multiton's instance. An argument may be a secret, so only the start of a text is shown. */
export function keyOf(instance: Keyed): string {
  // As a literal, the pattern would have V8 load Unicode's tables with this module.
  const show = (arg: unknown): unknown =>
    typeof arg === 'string'
      ? `"${arg.replace(RegExp('^([\\p{L}\\d._-]{0,16})(.*)', 'su'), (_, start, rest) => start + (rest && '…'))}"`
      : typeof arg === 'number'
        ? arg
        : '…';
  return instance?.point.isParameterized ? (instance.args ?? []).map(show).join(', ') : '';
}

/** What follows a service's name in an error, to say which of its instances is meant. */
export const forKey = (instance: Keyed): string => keyOf(instance) && ` for ${keyOf(instance)}`;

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

/** What was thrown, in words. Node gives a refused connection no message, only the errors of each address. */
export function reasonOf(cause: unknown, depth = 0): string {
  if (typeof cause !== 'object') return String(cause);
  const { message, cause: first, error, suppressed } = (cause ?? {}) as Partial<SuppressedError>;
  const isPair = !!cause && 'suppressed' in cause;
  const errors = isPair ? [suppressed, error] : ((cause as AggregateError)?.errors ?? (first && [first]));
  const inner = depth < 3 && Array.isArray(errors) && errors.map((each) => reasonOf(each, depth + 1)).join('; ');
  return String((isPair && inner) || message || inner || 'See the cause.');
}

/** Marks what `absent()` returns, and the error of a lookup that found its own service absent. */
export const ABSENT: unique symbol = Symbol.for('needle.absent');

/** Whether a lookup failed because its service is absent. If it is a dependency that is absent, this is false. */
export const isAbsence = (error: unknown): boolean => ABSENT in Object(error);

/** A handler of errors that passes over an absent service. */
export function unlessAbsent(error: unknown): undefined {
  if (!isAbsence(error)) throw error;
}

/** Wraps what a factory threw, once. */
export function buildError(cause: unknown, points: Named[], instance?: Keyed): unknown {
  if (isOurs(cause)) return cause;
  // Long pipelines can use up the engine's stack before the limit on nested builds is reached.
  if (points.length > 100 && cause instanceof RangeError && cause.message.includes('call stack'))
    return tooDeepError(points);
  const path = namesOf(points);
  return errorAt(path, 'BUILD_FAILED', `Could not build "${path.at(-1)}"${forKey(instance)}`, reasonOf(cause), {
    cause,
  });
}

/** Refuses wrong use of the API. */
export function refuse(message: string, service?: { fullName: string }): never {
  throw new NeedleError('INVALID_CONFIGURATION', service ? `"${service.fullName}": ${message}` : message, {
    path: namesOf([service]),
  });
}
