import { refuse } from '../model/errors.js';
import { runtime } from '../model/runtime.js';
import { LINK, type View } from '../model/view.js';
import type { Container } from '../types/container.js';
import type { Invoker, ProxyWatcher, ServiceInstance } from '../types/kit.js';
import type { ServicePoint } from '../types/point.js';
import { hookOf, unlessMoving, watcherFor } from './hooks.js';
import {
  type AnyFunction,
  callsItsThis,
  hasFunction,
  invokePlainly,
  isMethod,
  Member,
  memberBehind,
} from './methods.js';
import { isPromise } from './promise.js';
import { createShadow, ShapeTraps } from './shadow.js';
import { peekThrough, reachThrough } from './unwrap.js';

export type { Invoker };

/** Tells a forwarding proxy where its object is, and what to do on the way there. */
export interface Forwarding {
  /** The service that the proxy stands for. */
  point: Pick<ServicePoint, 'fullName' | 'options' | 'container'> & Partial<Pick<ServicePoint, 'name'>>;
  /** Returns the object, and builds it if necessary. Called at every use. */
  target(): unknown;
  /** Returns the object if it exists, and builds nothing. */
  peek(): unknown;
  /** The object may change from one use to the next. Such a proxy owns nothing, and cannot be frozen. */
  moving?: boolean;
  /** The instance that the proxy was made for, if it serves only one. */
  holder?: ServiceInstance | undefined;
  /** Returns the scope that the proxy was made in, if any. */
  scope?(): Container | undefined;
  /**
   * Asked once per method, for what should run its calls in place of `plain`. The key is `undefined` when the service
   * itself is called.
   */
  invoker?(key: string | symbol | undefined, plain: Invoker): Invoker | undefined;
  /** Runs in place of reading a property. Methods are read through it too. */
  get?(target: object, key: string | symbol): unknown;
  /** Runs in place of writing a property. */
  set?(target: object, key: string | symbol, value: unknown): boolean;
}

type Key = string | symbol;
type Target = Record<Key, unknown>;

/**
 * The handler of one proxy. The traps are shared, so that making a proxy costs a few small objects. Every call passes
 * `get` and `Member`, which keep their rare cases in other functions so that the engine can inline the rest.
 */
export class Forwarder extends ShapeTraps {
  declare readonly forwarding: Forwarding;
  declare readonly proxy: object;
  /** Which hooks the service's tree has. */
  declare readonly hasListeners: Record<string, boolean>;
  /** The last target. Unless the proxy is moving, it is the only one. */
  declare latest: Target | undefined;
  /** Counts the targets, so that a member can tell that it is out of date without keeping an old one alive. */
  declare generation: number;
  /** The member that was read last. A loop finds it without a lookup, and many proxies never need a second. */
  declare recent: Member | undefined;
  declare members: Map<Key, Member> | undefined;
  declare invokeSelf: Invoker | undefined;
  declare watcher: ProxyWatcher | undefined;
  /** An own property, and the last, because at every read the engine searches the handler for it, newest first. */
  declare readonly get: Forwarder['read'];

  constructor(forwarding: Forwarding) {
    super(!!forwarding.moving);
    this.forwarding = forwarding;
    this.latest = this.recent = this.members = this.invokeSelf = this.watcher = undefined;
    this.generation = 0;

    const { point } = forwarding;
    this.hasListeners = (point.container as View | undefined)?.[LINK]?.state.tree.hasListeners ?? {};
    const known = peekThrough(forwarding.peek());
    if (known !== undefined) refusePrimitive(known, point);
    const mayChange = known === undefined || this.moving;
    const callable = typeof known === 'function' || (mayChange && !!point.options.callable);
    const describe = (): unknown => peekThrough(this.proxy) ?? `[${point.fullName}: not built]`;
    this.proxy = new Proxy(createShadow(known, callable, describe), this);
    this.get = this.read;
  }

  target(): Target {
    const { latest } = this;
    if (latest !== undefined && this.moving === false) return latest;
    const value = this.forwarding.target();
    return latest !== undefined && value === latest ? latest : this.adopt(value);
  }

  adopt(value: unknown): Target {
    refusePrimitive(value, this.forwarding.point);
    this.generation++;
    return (this.latest = value as Target);
  }

  /** The `get` trap. */
  read(shadow: object, key: Key): unknown {
    // Awaiting is no use of the service.
    if (key === 'then' && peekThrough(this.proxy) === undefined) return undefined;
    const real = this.target();
    if (this.hasFixedValues === true) {
      const mirrored = Reflect.getOwnPropertyDescriptor(shadow, key);
      if (mirrored?.writable === false && !mirrored.configurable) return mirrored.value;
    }
    const { forwarding, recent } = this;
    const value = forwarding.get ? forwarding.get(real, key) : real[key];
    if (recent !== undefined && recent.method === value && recent.key === key) {
      recent.generation = this.generation;
      return recent.standIn;
    }
    return this.readOther(shadow, real, key, value);
  }

  readOther(shadow: object, real: object, key: Key, value: unknown): unknown {
    if (value === undefined) return arrayProtocol(shadow, key, real);
    if (typeof value === 'object') {
      if (value !== null && value !== real) this.findWatcher()?.read(real, value);
    } else if (typeof shadow !== 'function' && callsItsThis(key, value)) {
      return () =>
        refuse('it is a function, but its proxy was made first. Give it callable: true.', this.forwarding.point);
    }
    return this.expose(real, key, value);
  }

  findWatcher(): ProxyWatcher | undefined {
    return this.hasListeners.watchProxy ? (this.watcher ??= watcherFor(this.forwarding)) : undefined;
  }

  /** What runs the calls of one method, unless they are plain. */
  invokerFor(key: Key): Invoker | undefined {
    const watching = this.moving ? this.findWatcher()?.invoker(key) : undefined;
    const plain = watching && unlessMoving(watching);
    return this.forwarding.invoker?.(key, plain ?? invokePlainly) ?? plain;
  }

  expose(real: object, key: Key, value: unknown): unknown {
    if (value === real) return this.proxy;
    if (typeof value !== 'function') return value;
    const { recent } = this;
    let member = recent?.key === key ? recent : this.members?.get(key);
    if (member?.method !== value) {
      if (!isMethod(peekThrough(real), key, value as AnyFunction)) return value;
      member = this.addMember(key, value as AnyFunction);
    }
    member.generation = this.generation;
    return (this.recent = member).standIn;
  }

  addMember(key: Key, method: AnyFunction, standIn?: AnyFunction): Member {
    const { recent } = this;
    const member = new Member(this, key, method, standIn);
    if (recent) (this.members ??= new Map([[recent.key, recent]])).set(key, member);
    return (this.recent = member);
  }

  conceal(value: unknown): unknown {
    // Another proxy's stand-in must stay as it is, or its calls would no longer pass that proxy.
    const member = memberBehind(value);
    return member?.forwarder === this ? member.method : value;
  }

  /** What the caller gets when a call on `real` has given `result`. */
  resultOf(result: unknown, real: object, key: Key | undefined, args: unknown[]): unknown {
    if (this.hasListeners.watchProxy === true && hasFunction(args)) this.findWatcher()?.gaveCallback(real, key);
    if (result === real) return this.proxy;
    return typeof result === 'object' || typeof result === 'function' ? this.watched(result, real) : result;
  }

  watched(result: unknown, real: object): unknown {
    const watcher = this.findWatcher();
    if (watcher && result !== null) result = watcher.returned(real, result as object);
    if (!this.hasListeners.asyncCall || !isPromise(result)) return result;
    const watch = hookOf(this.forwarding, 'asyncCall');
    return watch ? watch(peekThrough(real) as object, result) : result;
  }

  set(shadow: object, key: Key, value: unknown, receiver: unknown): boolean {
    const { forwarding } = this;
    const real = this.target();
    if (receiver !== this.proxy) return Reflect.set(real, key, value, receiver);
    const stored = this.conceal(value);
    const isDone = forwarding.set ? forwarding.set(real, key, stored) : Reflect.set(real, key, stored);
    // A locked shadow is what Node prints.
    if (!Reflect.isExtensible(shadow)) this.mirror(shadow, key);
    return isDone;
  }

  apply(_: object, self: unknown, args: unknown[]): unknown {
    const real = this.target();
    const invoke = (this.invokeSelf ??= this.forwarding.invoker?.(undefined, invokePlainly) ?? invokePlainly);
    return this.resultOf(invoke(real as unknown as AnyFunction, self, args), real, undefined, args);
  }

  construct(_: object, args: unknown[], newTarget: object): object {
    const real = this.target() as unknown as AnyFunction;
    return Reflect.construct(real, args, newTarget === this.proxy ? real : (newTarget as AnyFunction)) as object;
  }
}

function refusePrimitive(value: unknown, point: Forwarding['point']): void {
  if (Object(value) === value) return;
  refuse(`it is ${value === null ? 'null' : `a primitive (${typeof value})`}, which no proxy can stand for.`, point);
}

/** JSON and `concat` tell an array by its kind, which a proxy that was made before its target cannot take on. */
function arrayProtocol(shadow: object, key: Key, real: object): unknown {
  if (key !== 'toJSON' && key !== Symbol.isConcatSpreadable) return undefined;
  if (Array.isArray(shadow) || !Array.isArray(reachThrough(real))) return undefined;
  return key === 'toJSON' ? () => reachThrough(real) : true;
}

/**
 * Creates a proxy that behaves as its target does. Methods and accessors run on the target, so `#private` works.
 *
 * @example
 * ```ts
 * const registry = createRegistry().register('cache', () => new Map());
 * let cache: object | undefined;
 * const proxy = forward({ point: registry.point('cache'), target: () => (cache ??= registry.cache), peek: () => cache });
 * ```
 */
export function forward<T extends object = object>(forwarding: Forwarding): T {
  const { proxy } = new Forwarder(forwarding);
  (runtime.proxies ??= new WeakMap()).set(proxy, forwarding);
  return proxy as T;
}
