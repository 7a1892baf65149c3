import { types } from 'node:util';
import { peekThrough } from '@needle/core/plugin';
import { errorNameOf, isError, textOf } from './errors.js';
import { classNameOf, functionNameOf } from './prototypes.js';
import { REDACTED, type IsSecret } from './secrets.js';

export interface Limits {
  readonly depth: number;
  /** Of each string, in characters. */
  readonly length: number;
  /** How many members are shown, over the whole value. */
  readonly members: number;
  readonly stacks: boolean;
}

/** For values that someone chose to log. */
export const GENEROUS: Limits = { depth: 10, length: 10_000, members: 1000, stacks: true };

/** For the arguments and results of traced calls. */
export const BRIEF: Limits = { depth: 4, length: 200, members: 30, stacks: false };

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;
export type Fields = [key: string, value: string][];

/** Builds one notation from the parts of a value. */
export interface Style {
  primitive(value: Primitive): string;
  /** Text that stands for a value, such as `[Circular]` or a date. */
  note(text: string): string;
  list(className: string, items: string[]): string;
  object(className: string, fields: Fields): string;
  error(name: string, message: string, stack: string, fields: Fields): string;
}

const ERROR_TEXTS = ['name', 'message', 'stack'];
const ERROR_LINKS = ['cause', 'errors', 'error', 'suppressed'];

/**
 * Visits a value within limits, hiding secrets. Logging must not change what a program does, so this calls no getter,
 * `toJSON` or iterator of the value's, triggers no proxy, and never throws.
 */
export function walk(root: unknown, style: Style, limits: Limits, isSecret: IsSecret): string {
  return new Walk(style, limits, isSecret).visit(root);
}

class Walk {
  private readonly ancestors: object[] = [];
  private membersShown = 0;

  constructor(
    private readonly style: Style,
    private readonly limits: Limits,
    private readonly isSecret: IsSecret,
  ) {}

  visit(value: unknown): string {
    const { style, ancestors } = this;
    if (typeof value === 'string') return style.primitive(this.cut(value));
    if (value === null || (typeof value !== 'object' && typeof value !== 'function')) {
      return style.primitive(value as Primitive);
    }
    if (types.isProxy(value)) return this.proxy(value);
    if (ancestors.includes(value)) return style.note('[Circular]');
    ancestors.push(value);
    try {
      return this.object(value);
    } catch {
      return style.note('[Unreadable]');
    } finally {
      ancestors.pop();
    }
  }

  /** Core can say what stands behind a proxy of its own without building it. Nobody can for any other. */
  private proxy(proxy: object): string {
    const real = peekThrough(proxy);
    if (real === undefined) return this.style.note('[Not built]');
    return real === proxy ? this.style.note('[Proxy]') : this.visit(real);
  }

  private object(object: object): string {
    const { style } = this;
    if (typeof object === 'function') return style.note(`[Function ${functionNameOf(object) || '(anonymous)'}]`);
    const className = Array.isArray(object) ? 'Array' : classNameOf(object);
    const summary = className && summaryOf(object, className);
    if (summary) return style.note(this.cut(summary));
    if (this.ancestors.length > this.limits.depth) return style.note(`[${className || 'Object'}]`);

    if (Array.isArray(object)) {
      const indexes = Array.prototype.keys.call(object);
      return style.list(
        '',
        this.items(indexes, object.length, (index) => this.property(object, index)),
      );
    }
    if (!className) return style.object('', this.properties(object, Object.keys(object)));
    if (types.isSet(object)) {
      const values = Set.prototype.values.call(object);
      return style.list(
        className,
        this.items(values, object.size, (value) => this.visit(value)),
      );
    }
    if (types.isMap(object)) return style.object(className, this.entries(object));
    if (isError(object)) return this.error(object);
    return style.object(className, this.properties(object, Object.keys(object)));
  }

  private error(error: Error): string {
    const links = ERROR_LINKS.filter((key) => Object.hasOwn(error, key));
    const keys = [...new Set([...Object.keys(error), ...links])].filter((key) => !ERROR_TEXTS.includes(key));
    const message = this.cut(textOf(error, 'message'));
    const stack = this.limits.stacks ? this.cut(textOf(error, 'stack')) : '';
    return this.style.error(this.cut(errorNameOf(error)), message, stack, this.properties(error, keys));
  }

  private items<Item>(items: Iterable<Item>, size: number, show: (item: Item) => string): string[] {
    const shown: string[] = [];
    for (const item of items) {
      if (!this.hasRoom()) return [...shown, this.style.note(`... ${size - shown.length} more`)];
      shown.push(show(item));
    }
    return shown;
  }

  private properties(object: object, keys: readonly string[]): Fields {
    return this.fields(keys.length, (index) => {
      const key = keys[index]!;
      return [this.cut(key), this.isSecret(key) ? this.style.note(REDACTED) : this.property(object, key)];
    });
  }

  private entries(map: ReadonlyMap<unknown, unknown>): Fields {
    const entries = Map.prototype.entries.call(map);
    return this.fields(map.size, (index) => {
      const [key, value] = entries.next().value as [unknown, unknown];
      // An object cannot be a field's name, so such an entry is shown as a pair under its position.
      if (Object(key) === key) return [`#${index + 1}`, this.style.list('', [this.visit(key), this.visit(value)])];
      return [this.cut(String(key)), this.isSecret(String(key)) ? this.style.note(REDACTED) : this.visit(value)];
    });
  }

  private fields(count: number, fieldAt: (index: number) => Fields[number]): Fields {
    const fields: Fields = [];
    while (fields.length < count && this.hasRoom()) fields.push(fieldAt(fields.length));
    if (fields.length < count) fields.push(['...', this.style.note(`${count - fields.length} more`)]);
    return fields;
  }

  private property(object: object, key: string | number): string {
    const property = Object.getOwnPropertyDescriptor(object, key);
    return property?.get ? this.style.note('[Getter]') : this.visit(property?.value);
  }

  private hasRoom(): boolean {
    return this.membersShown++ < this.limits.members;
  }

  private cut(text: string): string {
    return text.length > this.limits.length ? `${text.slice(0, this.limits.length)}...` : text;
  }
}

/** The text for a built-in object whose properties would say nothing, or too much. */
function summaryOf(object: object, className: string): string | undefined {
  if (types.isDate(object)) return Number.isNaN(object.getTime()) ? 'Invalid Date' : object.toISOString();
  if (types.isRegExp(object)) return String(object);
  if (types.isPromise(object)) return '[Promise]';
  if (types.isAnyArrayBuffer(object) || types.isArrayBufferView(object)) {
    return `[${className} of ${(object as ArrayBuffer).byteLength} bytes]`;
  }
  // The credentials and the query of a URL often hold secrets.
  if (className === 'URL' && object instanceof URL) return `${object.protocol}//${object.host}${object.pathname}`;
  return undefined;
}
