import { isServiceProxy, peekThrough } from '@needle/core/plugin';

const DATA_CLASSES = new Set(['ArrayBuffer', 'Date', 'Error', 'Map', 'RegExp', 'Set', 'URL']);

/** A result may be a million rows, so only so many of its values are looked at, the nearest first. */
const MOST_VALUES = 32;

/**
 * Whether a value can do work for the service that handed it out: a function, a proxy, an instance of a class, or plain
 * data that holds one. No getter runs.
 */
export function canWork(value: object): boolean {
  const queue = [value];
  try {
    for (const each of queue) {
      if (typeof each === 'function' || isServiceProxy(each)) return true;
      const object = peekThrough(each) as object;
      const keys = Array.isArray(object) ? ['0'] : isPlain(object) ? Reflect.ownKeys(object) : undefined;
      if (!keys && !ArrayBuffer.isView(object) && !DATA_CLASSES.has(kindOf(object))) return true;
      for (const key of keys?.slice(0, MOST_VALUES) ?? []) {
        const member: unknown = Reflect.getOwnPropertyDescriptor(object, key)?.value;
        if (Object(member) === member && queue.length < MOST_VALUES) queue.push(member as object);
      }
    }
    return false;
  } catch {
    return true;
  }
}

/** Whether an object is of no class, in any realm. */
function isPlain(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object);
  return !prototype || !Reflect.getPrototypeOf(prototype);
}

const kindOf = (object: object): string => Object.prototype.toString.call(object).slice(8, -1);
