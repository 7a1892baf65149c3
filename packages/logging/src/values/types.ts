import { isServiceProxy, peekThrough } from '@needle/core/plugin';
import { nodeModule } from '../node-modules.js';

type Kind = 'isProxy' | 'isNativeError' | 'isDate' | 'isRegExp' | 'isMap' | 'isSet' | 'isAnyArrayBuffer';
type Types = Pick<typeof import('node:util').types, Kind | 'isArrayBufferView'>;

const instanceOf = (Class: abstract new (...args: never[]) => unknown) => (value: unknown) => value instanceof Class;

/** Tells what kind of object a value is. Without Node's help, only Needle's own proxies can be told from other objects. */
export const types: Types =
  nodeModule('util')?.types ??
  ({
    isProxy: (value: unknown) => isServiceProxy(value) || !Object.is(peekThrough(value), value),
    isNativeError: instanceOf(Error),
    isDate: instanceOf(Date),
    isRegExp: instanceOf(RegExp),
    isMap: instanceOf(Map),
    isSet: instanceOf(Set),
    isAnyArrayBuffer: instanceOf(ArrayBuffer),
    isArrayBufferView: (value: unknown) => ArrayBuffer.isView(value),
  } as Types);
