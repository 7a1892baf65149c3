import { runtime } from '../model/runtime.js';
import type { Forwarder, Invoker } from './forward.js';

export type AnyFunction = (...args: unknown[]) => unknown;
type Key = string | symbol;

const members = new WeakMap<object, Member>();

/** The member that a function stands in for, if it does. */
export const memberBehind = (value: unknown): Member | undefined => members.get(value as object);

/** Whether a property is the `call`, `apply` or `bind` that all functions have. */
export const callsItsThis = (key: Key, value: unknown): boolean =>
  (key === 'call' || key === 'apply' || key === 'bind') && value === Function.prototype[key];

/** Whether a list of arguments holds a function. The usual lengths are written out, as in `invokePlainly`. */
export function hasFunction(args: unknown[]): boolean {
  const { length } = args;
  if (length > 3) return args.some((each) => typeof each === 'function');
  return (
    (length > 0 && typeof args[0] === 'function') ||
    (length > 1 && typeof args[1] === 'function') ||
    (length > 2 && typeof args[2] === 'function')
  );
}

/** Whether the function under `key` is there to be called on `real`. Any other is handed out as it is. */
export function isMethod(real: unknown, key: Key, value: AnyFunction): boolean {
  if (key === 'constructor') return false;
  // These must reach a function service through its proxy.
  if (callsItsThis(key, value)) return false;
  if (Array.isArray(real) && typeof key === 'string' && /^\d+$/.test(key)) return false;
  // Looking into another service's proxy would build it.
  if (runtime.proxies?.has(value) || !Object.hasOwn(value, 'prototype')) return true;
  // A class is told by its read-only prototype, which other functions get only by being frozen.
  return Reflect.getOwnPropertyDescriptor(value, 'prototype')!.writable || !Reflect.isExtensible(value);
}

/** Whether a function can only be called, and has no properties but the two that all have. */
function isBare(method: AnyFunction): boolean {
  if (runtime.proxies?.has(method)) return false;
  const keys = Reflect.ownKeys(method);
  return keys.every((key) => key === 'name' || key === 'length') && !String(method.name).startsWith('bound ');
}

/** `Reflect.apply`, but faster: the engine turns a list that is written out into a direct call, which it can inline. */
export const invokePlainly: Invoker = (method, self, args) => {
  switch (args.length) {
    case 0:
      return Reflect.apply(method, self, []);
    case 1:
      return Reflect.apply(method, self, [args[0]]);
    case 2:
      return Reflect.apply(method, self, [args[0], args[1]]);
    case 3:
      return Reflect.apply(method, self, [args[0], args[1], args[2]]);
    default:
      return Reflect.apply(method, self, args);
  }
};

/** One method of one proxy. */
export class Member {
  declare readonly forwarder: Forwarder;
  declare readonly key: Key;
  declare readonly method: AnyFunction;
  declare readonly invoke: Invoker | undefined;
  /** What the proxy hands out: it looks like the method, and runs it on the target. */
  declare readonly standIn: AnyFunction;
  /** The target's generation when the method was last read. */
  declare generation: number;

  constructor(forwarder: Forwarder, key: Key, method: AnyFunction, standIn?: AnyFunction) {
    this.forwarder = forwarder;
    this.key = key;
    this.method = method;
    this.invoke = forwarder.invokerFor(key);
    this.generation = 0;
    // Calling a function is faster than calling a Proxy, which only a method with more to pass on needs.
    this.standIn = standIn ?? (isBare(method) ? functionFor(this) : new Proxy(method, this));
    if (!standIn) members.set(this.standIn, this);
  }

  apply(method: AnyFunction, self: unknown, args: unknown[]): unknown {
    const { forwarder, invoke } = this;
    const real = forwarder.target();
    if (self === forwarder.proxy || self === undefined) {
      self = real;
      // A method that was read before the target changed must not run on the new one.
      if (this.generation !== forwarder.generation) method = real[this.key] as AnyFunction;
    }
    const result = invoke ? invoke(method, self, args) : invokePlainly(method, self, args);
    return forwarder.resultOf(result, real, this.key, args);
  }
}

function functionFor(member: Member): AnyFunction {
  const { method } = member;
  // Written as a method, so that like the original it has no `prototype`.
  const { standIn } = {
    standIn(this: unknown, ...args: unknown[]): unknown {
      return member.apply(method, this, args);
    },
  };
  // It inherits the name, the length, and whatever the method gains later.
  Reflect.deleteProperty(standIn, 'name');
  Reflect.deleteProperty(standIn, 'length');
  return Object.setPrototypeOf(standIn, method) as AnyFunction;
}
