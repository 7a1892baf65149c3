import { isOpen, ownValueOf, prototypesOf } from './prototypes.js';

type Fields = Record<string, unknown>;

/** What an axios error keeps of the exchange. They hold its credentials and its body, each in several forms. */
const EXCHANGE = ['config', 'request', 'response', 'isAxiosError'];

/** A URL without its credentials, query and fragment, which often hold secrets. It may be a path alone. */
const bare = (url: string): string => url.replace(/(?<=^[a-z]+:\/\/)[^/]*@/i, '').replace(/[?#].*/s, '');

/** Whether an object is a `Request` or `Response`, of the runtime's `fetch` or of a library's. */
export function isFetchMessage(object: object): boolean {
  for (const prototype of prototypesOf(object)) {
    const tag = ownValueOf(prototype, Symbol.toStringTag);
    if (tag === 'Request' || tag === 'Response') return true;
  }
  return false;
}

/** The method, URL and status of a request or response of Node's or of `fetch`, as far as it has them. */
export function headlineOfMessage(object: object, isFetch: boolean): string {
  // Those of `fetch` keep all behind getters.
  const read = (key: string): unknown => (isFetch ? (object as Fields)[key] : ownValueOf(object, key));
  const [method, protocol, host] = ['method', 'protocol', 'host'].map(read);
  const targets = isFetch || method ? ['originalUrl', 'url', 'path'].map(read) : [];
  const target = targets.find((each) => typeof each === 'string');
  const origin = typeof protocol === 'string' && typeof host === 'string' ? `${protocol}//${host}` : '';
  const parts = [method, target && origin + bare(target), read(isFetch ? 'status' : 'statusCode')];
  return parts.filter((part) => part && (typeof part === 'string' || typeof part === 'number')).join(' ');
}

/** What to show in place of the fields of an error, response or request configuration of axios. */
export function axiosFieldsOf(object: object, keys: readonly string[]): Fields | undefined {
  if (isRequestConfig(object)) return requestOf(object);
  const config = Object.hasOwn(object, 'config') && ownValueOf(object, 'config');
  if (!isOpen(config) || !isRequestConfig(config)) return undefined;

  const status = ownValueOf(ownValueOf(object, 'response') ?? object, 'status');
  const fields: Fields = { ...requestOf(config), ...(status !== undefined && { status }) };
  // A trace shows few members, and a response's data says more than its headers.
  if (keys.includes('data')) fields.data = undefined;
  for (const key of keys) if (!EXCHANGE.includes(key) && key !== 'status') fields[key] = ownValueOf(object, key);
  return fields;
}

function isRequestConfig(object: object): boolean {
  return Object.hasOwn(object, 'transformRequest') && Object.hasOwn(object, 'xsrfHeaderName');
}

function requestOf(config: object): Fields {
  const [method, base, path] = ['method', 'baseURL', 'url'].map((key) => {
    const value = ownValueOf(config, key);
    return typeof value === 'string' ? value : isOpen(value) && value instanceof URL ? value.href : '';
  }) as [string, string, string];
  const isWhole = !base || /^([a-z]+:)?\/\//i.test(path);
  const url = isWhole ? bare(path) : `${bare(base).replace(/\/$/, '')}/${bare(path).replace(/^\//, '')}`;
  return { method: method.toUpperCase(), url };
}

/** What to show in place of the fields of a command of the AWS SDK. All but its input are the SDK's own machinery. */
export function commandFieldsOf(object: object): Fields | undefined {
  const isCommand = Object.hasOwn(object, 'middlewareStack') && Object.hasOwn(object, 'input');
  return isCommand ? { input: ownValueOf(object, 'input') } : undefined;
}
