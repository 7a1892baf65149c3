import { types } from 'node:util';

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
    const constructor: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    if (typeof constructor === 'function') return constructor.name === 'Object' ? '' : functionNameOf(constructor);
  }
  return '';
}

export function functionNameOf(fn: object): string {
  const name: unknown = Object.getOwnPropertyDescriptor(fn, 'name')?.value;
  return typeof name === 'string' ? name : '';
}
