import { types } from 'node:util';
import { Container, PipelineElement } from '@needle/core';
import { isPlain } from '../analysis/data.js';
import { type Statement, statementsOf, type Use } from '../analysis/syntax.js';
import { RUN, type Run } from '../loading/run.js';
import { identityOf } from './identity.js';
import { internalsOf, type Scope, scopesIn } from './internals.js';
import type { TopLevel } from './top-level.js';

/** What a value consists of. Two values do the same if their children do. */
export interface Parts {
  children: unknown[];
  /** Whoever has it can change it, or tell it from a copy. */
  isMutable: boolean;
  /** The objects and variables that a function only reads from. A variable is listed by a text. */
  reads?: unknown[];
  /** The variables that a function assigns to. */
  writes?: string[];
}

const NATIVE = /\[native code\]\s*\}$/;
const textOf = (value: unknown): string => Function.prototype.toString.call(value);

/** A function's text is an expression, or else a method. */
const FORMS = [
  (text: string) => `(${text})`,
  (text: string) => `({ ${text} })`,
  (text: string) => `(class { ${text} })`,
];

type Source = Pick<Statement, 'hash' | 'uses' | 'usesOuterThis'>;
const sources = new Map<string, Source | undefined>();
const MOST_SOURCES = 5000;

/** The analysis of a function's text, or `undefined` if the text does not say what the function depends on. */
function sourceOf(text: string): Source | undefined {
  if (sources.has(text)) return sources.get(text);
  if (sources.size > MOST_SOURCES) sources.clear();
  sources.set(text, undefined);
  for (const form of FORMS) {
    try {
      const { hash, uses, usesOuterThis } = statementsOf(form(text))[0]!;
      if (!uses.some(({ name }) => name === 'eval' || name === 'arguments'))
        sources.set(text, { hash, uses, usesOuterThis });
      break;
    } catch {
      // It is one of the other forms.
    }
  }
  return sources.get(text);
}

/** The debugger does not show an arrow function's `this`. That of these is the instance whose fields hold them. */
const fieldArrows = new WeakSet<object>();

/** An instance's fields, private ones too. */
function fieldsOf(instance: object, skipped?: PropertyKey[]): unknown[] {
  const fields = [...propertiesOf(instance, skipped), ...internalsOf(instance).flat()];
  const classText = typeof instance.constructor === 'function' ? textOf(instance.constructor) : '';
  for (const field of fields.flatMap((each) => (isPlain(each) ? propertiesOf(each) : [each])))
    if (typeof field === 'function' && classText.includes(textOf(field))) fieldArrows.add(field);
  return fields;
}

function propertiesOf(object: object, skipped: PropertyKey[] = []): unknown[] {
  return Reflect.ownKeys(object).flatMap((key) => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(object, key) as Record<string, unknown>;
    return skipped.includes(key) ? [] : [key, ...(get || set ? [get, set] : [value])];
  });
}

/** Follows `a.b.c` through plain data, as far as it is only read. */
function readThrough(root: unknown, { path, access }: Use, reads: unknown[]): unknown {
  let value = root;
  for (const key of access === 'read' ? path : path.slice(0, -1)) {
    const property = key !== undefined && isPlain(value) && Object.getOwnPropertyDescriptor(value, key);
    if (!property || !('value' in property)) break;
    reads.push(value);
    value = property.value;
  }
  return value;
}

function partsOfFunction(value: object, topLevel: TopLevel): Parts | undefined {
  const text = textOf(value);
  const internals = internalsOf(value);
  const own = propertiesOf(value, ['prototype', 'length', 'arguments', 'caller']);
  const hidden = internals.filter(([name]) => name !== '[[Scopes]]').flat();
  if (NATIVE.test(text)) return hidden.length ? { children: [...hidden, ...own], isMutable: false } : undefined;
  const source = sourceOf(text);
  if (!source || (source.usesOuterThis && !fieldArrows.has(value))) return undefined;

  const scopes = scopesIn(internals);
  const outermost: Scope | undefined = scopes.at(-1);
  const run = scopes.find((scope) => RUN in scope)?.[RUN] as Run | undefined;
  const [reads, writes]: [unknown[], string[]] = [[], []];
  const captured = source.uses.flatMap((use): unknown[] => {
    const { name, access, path } = use;
    const scope = scopes.find((each) => Object.hasOwn(each, name));
    if (run && (!scope || RUN in scope)) return topLevel.describe(run, use);
    // The outermost scope of a package's function is its module, which no save evaluates again.
    if (!scope || scope === outermost) return [identityOf(scope?.[name])];
    // The debugger copies a scope for each function. The names in it tell most scopes apart.
    (access === 'write' && !path.length ? writes : reads).push(`${name} of ${Object.keys(scope).join()}`);
    return [readThrough(scope[name], use, reads)];
  });
  // A class is told from its copy by `instanceof`, and may have been given more methods since.
  const isClass = /^class\b/.test(text);
  const { prototype } = value as { prototype?: object };
  const methods = prototype ? propertiesOf(prototype, ['constructor']) : [];
  const children = [source.hash, ...captured, ...hidden, ...own, ...methods];
  return { children, isMutable: isClass || methods.length > 0, reads, writes };
}

/** The state of a built-in object that has some, or `undefined` for any other object. */
function builtInState(value: object): unknown[] | undefined {
  if (types.isMap(value) || types.isSet(value)) return [...(value as Map<unknown, unknown>).entries()].flat();
  if (types.isDate(value)) return [value.getTime()];
  if (types.isRegExp(value)) return [value.source, value.flags];
  return undefined;
}

/** Whether all of an instance's state is in its fields. That of a native class, such as `Intl.NumberFormat`, is not. */
function isTransparent(value: object): boolean {
  let prototype = Object.getPrototypeOf(value) as object | null;
  for (; prototype && prototype !== Object.prototype; prototype = Object.getPrototypeOf(prototype) as object | null) {
    const Class: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    if (typeof Class === 'function' ? NATIVE.test(textOf(Class)) : Symbol.toStringTag in prototype) return false;
  }
  return true;
}

/** A registration's options, with their lists spread. Needle only reads those, so sharing one ties nothing together. */
export const optionsOf = (options: object): unknown[] =>
  propertiesOf(options).flatMap((each) => (Array.isArray(each) ? [each.length, ...(each as unknown[])] : [each]));

function partsOfObject(value: object): Parts | undefined {
  const prototype = identityOf(Object.getPrototypeOf(value));
  if (value instanceof Container) return { children: ['container', value.fullName], isMutable: false };
  if (ArrayBuffer.isView(value)) {
    return {
      children: [prototype, Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('latin1')],
      isMutable: true,
    };
  }
  const state = builtInState(value);
  if (state) return { children: [prototype, ...state, ...propertiesOf(value)], isMutable: !types.isRegExp(value) };
  if (isPlain(value)) return { children: [prototype, ...propertiesOf(value)], isMutable: !Object.isFrozen(value) };
  if (types.isWeakMap(value) || types.isWeakSet(value)) {
    const entries = internalsOf(value)[0]?.[1] as unknown[] | undefined;
    return entries?.length === 0 ? { children: [prototype], isMutable: true } : undefined;
  }
  if (value instanceof PipelineElement) {
    const fields = fieldsOf(value, ['point', 'next', 'options']);
    return { children: [value.constructor, ...fields, ...optionsOf(value.options)], isMutable: false };
  }
  return isTransparent(value) ? { children: [prototype, ...fieldsOf(value)], isMutable: true } : undefined;
}

/** Takes a value apart. It returns `undefined` for one that cannot be seen into, which then equals only itself. */
export function partsOf(value: unknown, topLevel: TopLevel): Parts | undefined {
  if (typeof value === 'symbol') {
    return value.description?.startsWith('class ')
      ? undefined
      : { children: ['symbol', value.description], isMutable: true };
  }
  if (types.isProxy(value)) return undefined;
  return typeof value === 'function' ? partsOfFunction(value, topLevel) : partsOfObject(value as object);
}
