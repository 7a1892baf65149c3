import { isPromise, type Point } from '../container/point.js';
import { findAddition } from '../container/state.js';
import { refuse } from '../errors.js';
import { runtime } from '../runtime.js';
import type { NeedleHooks } from '../types/kit.js';
import type { ServicePoint } from '../types/point.js';
import { type AnyFunction, originalOf, standInFor } from './methods.js';
import { createShadow, reflectionTraps } from './shadow.js';

/** Runs one call that came through a proxy. Without interference it is `Reflect.apply(method, self, args)`. */
export type Invoker = (method: (...args: unknown[]) => unknown, self: unknown, args: unknown[]) => unknown;

/** Tells a forwarding proxy where its object is, and what to do on the way there. */
export interface Forwarding {
  /** The service that the proxy stands for. */
  point: Pick<ServicePoint, 'fullName' | 'options' | 'container'>;
  /** Gives the object, and builds it if need be. Asked at every use. */
  target(): unknown;
  /** Gives the object if it exists, and builds nothing. */
  peek(): unknown;
  /** The object may change from one use to the next. Such a proxy owns nothing, and cannot be frozen. */
  moving?: boolean;
  /** Asked once per method, for what should run its calls. The key is `undefined` when the service itself is called. */
  invoker?(key: string | symbol | undefined): Invoker | undefined;
  /** Runs in place of reading a property. Methods are read through it too. */
  get?(target: object, key: string | symbol): unknown;
  /** Runs in place of writing a property. */
  set?(target: object, key: string | symbol, value: unknown): boolean;
}

interface Member {
  method: AnyFunction;
  standIn: AnyFunction;
  /** The target's generation when the method was last read. */
  generation: number;
}

type Target = Record<string | symbol, unknown>;

/** The innermost object that exists behind a value, or `undefined` if a proxy on the way has none yet. */
export function peekThrough(value: unknown): unknown {
  for (let forwarding; (forwarding = runtime.proxies.get(value as object));) value = forwarding.peek();
  return value;
}

/** The real object behind a deferred, intercepted, live or refreshable service, built if need be. Else the value itself. */
export function unwrap<T>(value: T): T {
  for (let forwarding; (forwarding = runtime.proxies.get(value as object));) value = forwarding.target() as T;
  return value;
}

/** Creates a proxy that behaves as its target does. Methods and accessors run on the target, so `#private` works. */
export function forward<T extends object = object>(forwarding: Forwarding): T {
  const { point, moving = false } = forwarding;
  const members = new Map<string | symbol, Member>();
  let latest: Target | undefined;
  let generation = 0;
  let hasLocked = false;

  function adopt(value: unknown): Target {
    if (Object(value) !== value) {
      refuse(
        `it is ${value === null ? 'null' : `a primitive (${typeof value})`}, which no proxy can stand for.`,
        point,
      );
    }
    generation++;
    return (latest = value as Target);
  }

  function target(): Target {
    if (latest && !moving) return latest;
    const value = forwarding.target();
    return latest && value === latest ? latest : adopt(value);
  }

  function resultOf(result: unknown, real: Target): unknown {
    if (result === real) return proxy;
    if (typeof result !== 'object' || !runtime.heard.asyncCall || !isPromise(result)) return result;
    const watch = findAddition((point as unknown as Point).owner, 'asyncCall') as NeedleHooks['asyncCall'] | undefined;
    return watch ? watch(peekThrough(real) as object, result) : result;
  }

  function createMember(key: string | symbol, method: AnyFunction): Member {
    const invoke = forwarding.invoker?.(key) ?? Reflect.apply;
    const standIn = standInFor(method, (self, args) => {
      const real = target();
      // A method that was read before the target changed must not run on the new one.
      const current = member.generation === generation ? method : (real[key] as AnyFunction);
      return resultOf(invoke(current, self === proxy || self === undefined ? real : self, args), real);
    });
    const member: Member = { method, standIn, generation };
    members.set(key, member);
    return member;
  }

  function expose(key: string | symbol, value: unknown): unknown {
    if (value === latest && value) return proxy;
    if (typeof value !== 'function') return value;
    let member = members.get(key);
    if (member?.method !== value) {
      // `call`, `apply` and `bind` must reach a function service through the proxy.
      const isInherent = typeof latest === 'function' && (key === 'call' || key === 'apply' || key === 'bind');
      if (key === 'constructor' || isInherent) return value;
      member = createMember(key, value as AnyFunction);
    }
    member.generation = generation;
    return member.standIn;
  }

  const known = peekThrough(forwarding.peek());
  if (known !== undefined && Object(known) !== known) adopt(known);
  const callable = typeof known === 'function' || !!point.options.callable;
  const shadow = createShadow(known, callable, () => peekThrough(proxy) ?? `[${point.fullName}: not built]`);
  const invokeSelf = (callable && forwarding.invoker?.(undefined)) || Reflect.apply;

  const proxy: object = new Proxy(shadow, {
    get(_, key) {
      // Awaiting is no use of the service.
      if (key === 'then' && peekThrough(proxy) === undefined) return undefined;
      const real = target();
      if (hasLocked) {
        const locked = Reflect.getOwnPropertyDescriptor(shadow, key);
        if (locked?.writable === false && !locked.configurable) return locked.value;
      }
      const value = forwarding.get ? forwarding.get(real, key) : real[key];
      // JSON tells an array by its kind, which a proxy that was made before its target cannot take on.
      if (value === undefined && key === 'toJSON' && !Array.isArray(shadow) && Array.isArray(unwrap(real)))
        return () => unwrap(real);
      return expose(key, value);
    },
    set(_, key, value, receiver) {
      if (receiver !== proxy) return Reflect.set(target(), key, value, receiver);
      return (forwarding.set ?? Reflect.set)(target(), key, originalOf(value));
    },
    apply(_, self, args) {
      const real = target();
      return resultOf(invokeSelf(real as unknown as AnyFunction, self, args), real);
    },
    construct(_, args, newTarget) {
      const real = target() as unknown as AnyFunction;
      return Reflect.construct(real, args, newTarget === proxy ? real : newTarget) as object;
    },
    ...reflectionTraps(target, moving, expose, () => (hasLocked = true)),
  });
  runtime.proxies.set(proxy, forwarding);
  return proxy as T;
}
