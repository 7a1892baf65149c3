import { isServiceProxy, type NeedleHooks, peekThrough } from '@needle/core/plugin';
import { type Usage, usageOf } from '../drain/calls.js';
import { listenerInvoker, takesListeners } from './listener-methods.js';
import { holdsDrains } from '../drain/long-requests.js';
import { canWork } from '../drain/plain-results.js';

type Key = string | symbol | undefined;
type Watcher = ReturnType<NeedleHooks['watchProxy']>;
type WatchedProxy = Parameters<NeedleHooks['watchProxy']>[0];

/** The properties that were found to be plain data, which a program may read very often. */
const inert = new WeakSet<object>();

/** Spares most results the full test for a promise or thenable. */
function mayHaveThen(value: object): boolean {
  try {
    return !isServiceProxy(value) && 'then' in value;
  } catch {
    return false;
  }
}

/** Tells drains what passes through one proxy, and lets listeners follow it. */
class ProxyWatcher implements Watcher {
  readonly #proxy: WatchedProxy;
  /** The latest real object, which the proxy holds too, and its record. */
  #latest: { object: object; usage: Usage } | undefined;

  constructor(proxy: WatchedProxy) {
    this.#proxy = proxy;
  }

  read(target: object, value: object): void {
    if (inert.has(value)) return;
    const usage = this.#usageOf(target);
    if (this.#mustJudge(usage) && !(usage.needsGrace = canWork(value))) inert.add(value);
  }

  gaveCallback(target: object, key: Key): void {
    const usage = this.#usageOf(target);
    if (this.#mustJudge(usage)) usage.needsGrace = !takesListeners(target, key);
  }

  returned(target: object, result: object): unknown {
    const usage = this.#usageOf(target);
    if (mayHaveThen(result)) {
      return usage.follow(
        result,
        () => (usage.needsGrace ||= this.#mustJudge(usage)),
        (value) => (usage.needsGrace ||= Object(value) === value && this.#mustJudge(usage) && canWork(value as object)),
      );
    }
    if (this.#mustJudge(usage)) usage.needsGrace = canWork(result);
    return result;
  }

  invoker(key: Key): ReturnType<Watcher['invoker']> {
    return listenerInvoker(this.#proxy, key);
  }

  #usageOf(target: object): Usage {
    const object = target === this.#latest?.object ? target : ((peekThrough(target) ?? target) as object);
    if (object !== this.#latest?.object) this.#latest = { object, usage: usageOf(object) };
    return this.#latest.usage;
  }

  /** While a drain waits for a scope, it waits for all that is done in it. */
  #mustJudge(usage: Usage): boolean {
    return !usage.needsGrace && !holdsDrains(this.#proxy.scope());
  }
}

export const watchProxy = (proxy: WatchedProxy): Watcher => new ProxyWatcher(proxy);
