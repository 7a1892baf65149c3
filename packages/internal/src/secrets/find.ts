import { peekThrough } from '@needle/core/plugin';
import type { IsSecret } from './keys.js';
import { hideInText } from './text.js';

/** Where `findSecrets` looks. */
export interface Search {
  readonly isSecret: IsSecret;
  /** How many values it visits, nearest first. */
  readonly most: number;
  /** How many nested instances of classes it enters. Default: any number. */
  readonly classDepth?: number;
  /** Whether an object may be entered. Default: all may. */
  readonly mayEnter?: (object: object) => boolean;
}

/** The strings and numbers in some data. */
export interface Found {
  /** Those under a secret key, and the credentials inside the others, such as the password of a URL. */
  readonly secrets: string[];
  /** The others, whole. */
  readonly values: string[];
  /** False if there were more than `most` values to visit. */
  readonly isComplete: boolean;
}

/** Shorter text turns up in a message by chance. */
const SHORTEST = 4;
/** The rest of a longer text is not searched. */
const LONGEST = 10_000;
/** A key such as `tokenUrl`, `cookie.name` or `max_tokens` says something about a secret, and does not hold one. */
const ABOUT_A_SECRET =
  /(?:^|[_.-]|[a-z](?=[A-Z]))(?:[Nn]ame|[Uu]r[il]|[Pp]ath|[Ff]ile|[Dd]ir|[Tt]ype|[Dd]omain|[Ee]ndpoint|NAME|UR[IL]|PATH|FILE|DIR|TYPE)$|^PWD$/;
const NAMES_AN_ACCOUNT = /(?:user(?:name)?|database|db|host)$/i;
const WORD = /^[a-z]+$/i;
/** The keys under which a record such as `{ path: 'password', value }` names its value. */
const LABELS = ['path', 'name', 'key', 'field'];

type Role = 'plain' | 'secret' | 'in a secret' | 'text of an error';

const ownValueOf = (object: object, key: string | number): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value;

function isData(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  return Array.isArray(object) || !prototype || !Object.getPrototypeOf(prototype);
}

/** The key that stands for `key` of an object: for the `value` of a record that names it, that name. */
export function labelOfMember(object: object, key: string, isSecret: IsSecret): string {
  const labels = key === 'value' ? LABELS.map((label) => ownValueOf(object, label)) : [];
  return labels.find((label): label is string => typeof label === 'string' && isSecret(label)) ?? key;
}

/** The members of an object, read without a getter, since one might build a service. An item of a list has no key. */
function* membersOf(object: object, isSecret: IsSecret): Generator<[key: string | undefined, value: unknown]> {
  if (object instanceof URL) yield [undefined, object.href];
  else if (object instanceof Set) for (const item of Set.prototype.values.call(object)) yield [undefined, item];
  else if (object instanceof Map) {
    for (const [key, item] of Map.prototype.entries.call(object))
      yield [typeof key === 'string' ? key : undefined, item];
  } else if (Array.isArray(object))
    for (let at = 0; at < object.length; at++) yield [undefined, ownValueOf(object, at)];
  else if (!ArrayBuffer.isView(object)) {
    for (const key of Object.getOwnPropertyNames(object)) {
      if (key !== 'stack') yield [labelOfMember(object, key, isSecret), ownValueOf(object, key)];
    }
  }
}

/** A credential as a client may quote it: decoded, or split where a URL that was never encoded falls apart. */
function formsOf(credential: string): string[] {
  const bare = credential.replace(/^(?:Bearer |Basic |\\?["'(])|\\?["')]$/g, '');
  const decoded = new URLSearchParams(`_=${bare.replace(/[+&]/g, encodeURIComponent)}`).get('_')!;
  return [bare, decoded, ...bare.split(/[/#?@]/).filter((piece) => !WORD.test(piece))];
}

/**
 * Finds the secrets in some data, for `hiderOf`. Pass a value under its name, as `{ apiKey }`, if that may mark it.
 *
 * A secret that is also a public word, such as the password `password`, or `postgres` for the user `postgres`, is left
 * out. Hiding that word in "password authentication failed" would tell the reader what the secret is.
 */
export function findSecrets(data: unknown, search: Search): Found {
  const { isSecret, most, classDepth = Infinity, mayEnter = () => true } = search;
  const [secrets, values] = [new Set<string>(), new Set<string>()];
  const publicWords = new Set(['pass', 'password', 'secret', 'token']);
  const seen = new Set<object>();
  const queue: [value: unknown, key: string, role: Role, depth: number][] = [[data, '', 'plain', 0]];
  let isComplete = true;

  function addCredential(credential: string): string {
    for (const form of formsOf(credential)) secrets.add(form);
    return '\0';
  }

  function addText(text: string, key: string, role: Role): void {
    const rest = hideInText(text.slice(0, LONGEST), isSecret, addCredential);
    if (role === 'text of an error') return;
    const isAccount = NAMES_AN_ACCOUNT.test(key) && !isSecret(key);
    if (isAccount || /^[\w+]+:\/\//.test(rest))
      for (const word of rest.split(/\W+/)) publicWords.add(word.toLowerCase());
    // Beside the secrets in `cookie: { ... }` stand settings such as `sameSite: 'strict'`.
    const isSetting = role === 'in a secret' && (isAccount || /^[a-z]{0,8}$/i.test(text));
    (role === 'plain' || isSetting || ABOUT_A_SECRET.test(key) ? values : secrets).add(text.slice(0, LONGEST));
  }

  function roleOf(key: string, owner: object, ofOwner: Role): Role {
    if (isSecret(key)) return 'secret';
    // An error under a secret key, as mongoose files it, is about the secret.
    if (owner instanceof Error) return key === 'message' ? 'text of an error' : 'plain';
    return ofOwner === 'plain' ? 'plain' : 'in a secret';
  }

  for (const [held, key, role, outerDepth] of queue) {
    try {
      const value = peekThrough(held);
      if (typeof value === 'string') addText(value, key, role);
      else if (typeof value === 'number' || typeof value === 'bigint') {
        (role === 'secret' && !/tokens|age$|ttl$|expir/i.test(key) ? secrets : values).add(String(value));
      }
      if (typeof value !== 'object' || !value || seen.has(value) || !mayEnter(value)) continue;
      const depth = outerDepth + Number(!isData(value) && !(value instanceof URL));
      if (depth > classDepth) continue;
      seen.add(value);
      for (const [own, member] of membersOf(value, isSecret)) {
        if (queue.length >= most) isComplete = false;
        if (!isComplete) break;
        queue.push([member, own ?? key, own === undefined ? role : roleOf(own, value, role), depth]);
      }
    } catch {
      // An object that cannot be read holds nothing that a message could quote.
    }
  }
  const isPublic = (text: string): boolean => WORD.test(text) && publicWords.has(text.toLowerCase());
  return {
    secrets: [...secrets].filter((text) => text.length >= SHORTEST && !isPublic(text)),
    values: [...values],
    isComplete,
  };
}
