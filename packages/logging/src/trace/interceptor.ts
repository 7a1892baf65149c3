import type { ServicePoint } from '@needle/core';
import { onOutcome, peekThrough } from '@needle/core/plugin';
import type { Interceptor, InterceptorChain, InterceptorContext } from '@needle/interceptors';
import { hiderOf } from '@needle/internal';
import { ThreadFields } from '../fields/thread-fields.js';
import { withFields } from '../fields/with-fields.js';
import { attach, type Host, hostOf } from '../host.js';
import type { LogFactory } from '../log-factory.js';
import type { Logger } from '../logger.js';
import { Output } from '../output/output.js';
import { REDACTED, textsIn } from '../secrets/secrets.js';
import { errorNameOf, isError, reasonOf } from '../values/errors.js';
import { classNameOf } from '../values/prototypes.js';
import { type LineOptions, lineOptionsOf } from './line-options.js';
import { methodNameOf } from './method-name.js';
import { isRemoteCall, watchRemoteCall } from './remote-call.js';

const MOST_ARGUMENTS_SHOWN = 10;
/** Only the start of a message is shown, but a secret that the cut would split must still be recognised. */
const SEARCHED_LENGTH = 5000;

/** One count for the process, so that an id is unique also in a file that several registries write. */
let lastCallId = 0;

/** Logs each use of a service and its outcome, at debug level, under the service's full name. */
export class LoggingInterceptor implements Interceptor {
  readonly #logs: LogFactory;
  readonly #host: Host;
  readonly #log: Logger;
  readonly #options: LineOptions;

  constructor(point: ServicePoint, options: object = {}) {
    // This runs while the service is being built, so it counts as its dependency, and the log closes after it.
    this.#logs = attach(point.container.get('logs' as string) as LogFactory, point.container);
    this.#host = hostOf(this.#logs);
    this.#log = this.#logs.get(point);
    this.#options = lineOptionsOf(options);
  }

  process(chain: InterceptorChain, context: InterceptorContext): unknown {
    // A destination or `context` may use a traced service. Logging that call would start another, without end.
    const isOff = this.#log.level !== 'debug' || Output.isWriting || ThreadFields.isReading;
    return isOff ? chain.processNext(context) : this.#trace(chain, context);
  }

  #trace(chain: InterceptorChain, context: InterceptorContext): unknown {
    const { kind, method, args, target } = context;
    const name = methodNameOf(method);
    // A property's name is the key of its value.
    const key = kind === 'call' ? undefined : name;
    const show = (value: unknown, isHidden: boolean) => (isHidden ? REDACTED : this.#logs.inspect(value, key));
    const hidesArgs = this.#options.hidesArgs(method, args.length);
    const hidesResult = this.#options.hidesResult(method, args.length);

    // The outcome may come after the thread has ended, or in a callback of another thread, so its fields are kept now.
    const callId = this.#options.timing && kind === 'call' ? ++lastCallId : undefined;
    const ofThread = this.#host.threadFields?.();
    const log = callId || ofThread ? withFields(this.#log, { ...ofThread, callId }) : this.#log;
    if (kind === 'call') log.debug(name + this.#argumentList(args, hidesArgs));
    if (kind === 'set') log.debug(`${name} = ${show(args[0], hidesArgs)}`);

    const startedAt = callId ? performance.now() : 0;
    const outcomeLog = (): Logger =>
      callId ? withFields(log, { durationMs: Math.round((performance.now() - startedAt) * 1000) / 1000 }) : log;
    const returned = (value: unknown) =>
      outcomeLog().debug(`${name} => ${isSame(value, target) ? '[this]' : show(value, hidesResult)}`);
    const raised = (error: unknown) =>
      outcomeLog().debug(`${name} raised ${this.#describe(error, key ? { [key]: args[0] } : args, hidesArgs)}`);

    let result: unknown;
    try {
      if (kind === 'call' && isRemoteCall(context)) {
        return watchRemoteCall(context, () => chain.processNext(context), { returned, raised });
      }
      result = chain.processNext(context);
    } catch (error) {
      raised(error);
      throw error;
    }
    if (kind === 'get') returned(result);
    if (kind !== 'call') return result;

    let isDormant = true;
    const given = onOutcome(
      result,
      (error, value, hasFailed) => {
        isDormant = false;
        if (hasFailed) raised(error);
        else returned(value);
      },
      () => (isDormant = false),
    );
    // A lazy query has an outcome only if it is awaited, which a fragment or a cursor never is.
    if (isDormant) log.debug(`${name} => [${classNameOf(result as object) || 'Thenable'}]`);
    return given;
  }

  #argumentList(args: readonly unknown[], hidesArgs: boolean): string {
    const shown = args
      .slice(0, MOST_ARGUMENTS_SHOWN)
      .map((value) => (hidesArgs ? REDACTED : this.#logs.inspect(value)));
    if (args.length > shown.length) shown.push(`... ${args.length - shown.length} more`);
    const list = shown.length > 0 ? `( ${shown.join(', ')} )` : '()';
    // One argument may quote the secret of another.
    return !hidesArgs && args.length > 1 && list.includes(REDACTED) ? this.#hiderFor(args)(list) : list;
  }

  #describe(error: unknown, args: unknown, hidesArgs: boolean): string {
    const logs = this.#logs;
    const hide = this.#hiderFor([args, error], hidesArgs ? args : undefined);
    if (!isError(error) && typeof error !== 'string') return hide(logs.inspect(error));
    const reason = logs.inspect(hide((isError(error) ? reasonOf(error) : error).slice(0, SEARCHED_LENGTH)));
    return isError(error) ? `${reason} (${errorNameOf(error)})` : reason;
  }

  /** Returns a function that hides the secrets of `data` and of the configuration, and every value in `hidden`. */
  #hiderFor(data: unknown, hidden?: unknown): (text: string) => string {
    const isSecret = (key: string): boolean => this.#logs.inspect('', key) === REDACTED;
    const { secrets, values } = textsIn(hidden, isSecret);
    // With `redact: false` no key is secret, and only what `hideArgs` names is hidden.
    const others = isSecret('password')
      ? [...textsIn(data, isSecret).secrets, ...(this.#host.configured?.all ?? [])]
      : [];
    return hiderOf({ secrets: [...secrets, ...values, ...others] }, REDACTED);
  }
}

/** Whether a value is the service, bare or behind any proxy. */
function isSame(value: unknown, service: unknown): boolean {
  return value === service || (peekThrough(value) ?? value) === (peekThrough(service) ?? service);
}
