import { types } from 'node:util';
import { classNameOf, prototypesOf } from './prototypes.js';

/** Also true of errors from another realm, and of `DOMException`. Unlike `instanceof`, it never wakes a proxy. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false;
  if (types.isProxy(value) || Object.getPrototypeOf(value) === Object.prototype) return false;
  return types.isNativeError(value) || Array.from(prototypesOf(value)).includes(Error.prototype);
}

/** The error's name, or that of its class where a subclass has not set one. */
export function errorNameOf(error: Error): string {
  const name = textOf(error, 'name');
  return name === 'Error' || name === '' ? classNameOf(error) || 'Error' : name;
}

/** `RangeError: boom` */
export function headlineOf(error: Error): string {
  return `${errorNameOf(error)}: ${textOf(error, 'message')}`;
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
