import { types } from './types.js';

/** The prototypes of an object, nearest first. It stops at a proxy, since asking one anything runs its code. */
export function* prototypesOf(object: object): Generator<object> {
  if (types.isProxy(object)) return;
  let prototype = Object.getPrototypeOf(object) as object | null;
  while (prototype && !types.isProxy(prototype)) {
    yield prototype;
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
}

/** The name of an object's class, read without calling a getter. Empty for a plain object. */
export function classNameOf(object: object): string {
  if (Object.getPrototypeOf(object) === Object.prototype) return '';
  for (const prototype of prototypesOf(object)) {
    const constructor = ownValueOf(prototype, 'constructor');
    if (typeof constructor === 'function') return constructor.name === 'Object' ? '' : functionNameOf(constructor);
  }
  return '';
}

export function functionNameOf(fn: object): string {
  const name = ownValueOf(fn, 'name');
  return typeof name === 'string' ? name : '';
}

/** Whether a value is an object that can be looked into without running its code. */
export function isOpen(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !types.isProxy(value);
}

/** An own property of any value, read without calling a getter or a proxy. */
export function ownValueOf(value: unknown, key: PropertyKey): unknown {
  if (Object(value) !== value || types.isProxy(value)) return undefined;
  return Object.getOwnPropertyDescriptor(value, key)?.value;
}

/** A method, own or inherited, found without calling a getter or a proxy. */
export function methodOf(object: object, key: string): (() => unknown) | undefined {
  for (let each: unknown = object; isOpen(each); each = Object.getPrototypeOf(each)) {
    if (!Object.hasOwn(each, key)) continue;
    const member = ownValueOf(each, key);
    return typeof member === 'function' ? (member as () => unknown) : undefined;
  }
  return undefined;
}
