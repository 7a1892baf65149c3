import { types } from './types.js';
import { classNameOf, isOpen, ownValueOf, prototypesOf } from './prototypes.js';

const MOST_REASONS = 10;

/** Also true of errors from another realm, and of `DOMException`. Unlike `instanceof`, it never wakes a proxy. */
export function isError(value: unknown): value is Error {
  if (!isOpen(value) || Object.getPrototypeOf(value) === Object.prototype) return false;
  return types.isNativeError(value) || Array.from(prototypesOf(value)).includes(Error.prototype);
}

/** The error's name, or that of its class where a subclass has not set one. */
export function errorNameOf(error: Error): string {
  const name = textOf(error, 'name');
  return name === 'Error' || name === '' ? classNameOf(error) || 'Error' : name;
}

/** An error's message. Where it has none, as when Node finds each address of a host closed, those of the errors in it. */
export function reasonOf(error: Error): string {
  const reasons = new Set<string>();
  const found = new Set([error]);
  for (const each of found) {
    const message = textOf(each, 'message');
    if (message) {
      reasons.add(message);
      continue;
    }
    const errors = ownValueOf(each, 'errors');
    const inner = Array.from({ length: MOST_REASONS }, (_, index) => ownValueOf(errors, index));
    for (const reason of [...inner, ownValueOf(each, 'cause')]) {
      if (isError(reason)) found.add(reason);
      else if (typeof reason === 'string') reasons.add(reason);
    }
  }
  return [...reasons].slice(0, MOST_REASONS).join('; ');
}

/** Some errors keep these behind getters, so getters do run here. */
export function textOf(error: Error, key: 'name' | 'message' | 'stack'): string {
  try {
    const text: unknown = error[key];
    return typeof text === 'string' ? text : '';
  } catch {
    return '';
  }
}
