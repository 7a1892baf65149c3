import { isServiceProxy, peekThrough } from '@needle/core/plugin';

const DATA_CLASSES = new Set(['ArrayBuffer', 'Date', 'Error', 'Map', 'RegExp', 'Set', 'URL']);

/** A result may be a million rows, so only so many of its values are looked at, the nearest first. */
const MOST_VALUES = 32;

/** What an object has if it is a stream, or a resource that its user must give back. */
const SIGNS_OF_A_HANDLE = [Symbol.asyncIterator, Symbol.asyncDispose, Symbol.dispose, 'release', 'commit'];

/**
 * Whether a value can do work for the service that handed it out: a function, a proxy, an instance of a class, or plain
 * data that holds one. No getter runs.
 */
export function canWork(value: object): boolean {
  try {
    return holds(value, isWorker);
  } catch {
    return true;
  }
}

/**
 * Whether what a promise brought is still tied to its service, or is plain data that holds such a thing, as a response
 * holds its body. Most instances of classes are only results here. No getter runs.
 */
export function isHandle(value: unknown): boolean {
  if (Object(value) !== value || isServiceProxy(value)) return false;
  try {
    return typeof value === 'function' || holds(value as object, isTied);
  } catch {
    return false;
  }
}

/** Whether a value passes a test, or one that is near it in plain data does. A proxy of a service is not entered. */
function holds(value: object, test: (object: object) => boolean): boolean {
  const queue = [value];
  for (const each of queue) {
    const isService = isServiceProxy(each);
    const object = isService ? each : (peekThrough(each) as object);
    if (test(object)) return true;
    const keys = isService ? [] : Array.isArray(object) ? ['0'] : isPlain(object) ? Reflect.ownKeys(object) : [];
    for (const key of keys.slice(0, MOST_VALUES)) {
      const member: unknown = Reflect.getOwnPropertyDescriptor(object, key)?.value;
      if (Object(member) === member && queue.length < MOST_VALUES) queue.push(member as object);
    }
  }
  return false;
}

function isWorker(object: object): boolean {
  if (typeof object === 'function' || isServiceProxy(object)) return true;
  return !(Array.isArray(object) || isPlain(object) || ArrayBuffer.isView(object) || DATA_CLASSES.has(kindOf(object)));
}

/** The response of `fetch` keeps its stream behind a getter, and is told by `bodyUsed`. */
const isTied = (object: object): boolean =>
  !isServiceProxy(object) && ('bodyUsed' in object || SIGNS_OF_A_HANDLE.some((key) => hasMethod(object, key)));

function hasMethod(object: object | null, key: string | symbol): boolean {
  if (!object || !(key in object)) return false;
  const own = Reflect.getOwnPropertyDescriptor(object, key);
  return own ? typeof own.value === 'function' : hasMethod(Reflect.getPrototypeOf(object), key);
}

/** Whether an object is of no class, in any realm. */
function isPlain(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object);
  return !prototype || !Reflect.getPrototypeOf(prototype);
}

const kindOf = (object: object): string => Object.prototype.toString.call(object).slice(8, -1);
