import type { ServicePoint } from '@needle/core';
import type { Interceptor, InterceptorChain, InterceptorContext } from '@needle/interceptors';
import type { LogFactory } from '../log-factory.js';
import type { Logger } from '../logger.js';
import { Output } from '../output/output.js';
import { errorNameOf, isError, textOf } from '../values/errors.js';
import { REDACTED } from '../values/secrets.js';
import { type Hiding, hidingOf } from './hiding.js';
import { isPlainPromise, watchOutcome } from './outcome.js';

const MOST_ARGUMENTS_SHOWN = 10;

/** Logs each use of a service and its outcome, at debug level, under the service's full name. */
export class LoggingInterceptor implements Interceptor {
  readonly #logs: LogFactory;
  readonly #log: Logger;
  readonly #hiding: Hiding;

  constructor(point: ServicePoint, options: object = {}) {
    // This runs while the service is being built, so it counts as its dependency, and the log closes after it.
    this.#logs = point.container.get('logs' as string) as LogFactory;
    this.#log = this.#logs.get(point);
    this.#hiding = hidingOf(options);
  }

  process(chain: InterceptorChain, context: InterceptorContext): unknown {
    // A destination may use a traced service. Logging the outcome of that call would start another, without end.
    return this.#log.level !== 'debug' || Output.isWriting ? chain.processNext(context) : this.#trace(chain, context);
  }

  #trace(chain: InterceptorChain, context: InterceptorContext): unknown {
    const { kind, method, args } = context;
    const log = this.#log;
    const name = typeof method === 'symbol' ? `[${method.description ?? ''}]` : method;
    // A property's name is the key of its value.
    const key = kind === 'call' ? undefined : name;
    const show = (value: unknown, isHidden: boolean) => (isHidden ? REDACTED : this.#logs.inspect(value, key));
    const hidesArgs = this.#hiding.hidesArgs(method, args.length);
    const hidesResult = this.#hiding.hidesResult(method, args.length);
    const returned = (value: unknown) => log.debug(`${name} => ${show(value, hidesResult)}`);
    const raised = (error: unknown) => log.debug(`${name} raised ${this.#describe(error)}`);

    if (kind === 'call') log.debug(name + argumentList(args, (value) => show(value, hidesArgs)));
    if (kind === 'set') log.debug(`${name} = ${show(args[0], hidesArgs)}`);

    let result: unknown;
    try {
      result = chain.processNext(context);
    } catch (error) {
      raised(error);
      throw error;
    }
    if (kind === 'call' && isPlainPromise(result)) return watchOutcome(result, returned, raised);
    if (kind !== 'set') returned(result);
    return result;
  }

  #describe(error: unknown): string {
    if (!isError(error)) return this.#logs.inspect(error);
    return `${this.#logs.inspect(textOf(error, 'message'))} (${errorNameOf(error)})`;
  }
}

function argumentList(args: readonly unknown[], show: (value: unknown) => string): string {
  const shown = args.slice(0, MOST_ARGUMENTS_SHOWN).map(show);
  if (args.length > shown.length) shown.push(`... ${args.length - shown.length} more`);
  return shown.length > 0 ? `( ${shown.join(', ')} )` : '()';
}
