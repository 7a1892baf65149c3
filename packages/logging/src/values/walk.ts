import { peekThrough } from '@needle/core/plugin';
import { labelOfMember } from '@needle/internal';
import { REDACTED, type Secrets } from '../secrets/secrets.js';
import { errorNameOf, isError, textOf } from './errors.js';
import { axiosFieldsOf, commandFieldsOf } from './http.js';
import { jsonFormOf } from './json-form.js';
import { classNameOf, functionNameOf, isOpen, ownValueOf } from './prototypes.js';
import { summaryOf } from './summary.js';
import { types } from './types.js';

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
/** How far beyond its cut a string is searched, so that a secret which the cut would split is still recognised. */
const SEARCH_MARGIN = 4096;

/**
 * Visits a value within limits, hiding secrets. Logging must not change what a program does, so this calls no getter
 * or iterator of the value's, triggers no proxy, and never throws. `key` is the name that the value goes by, if it has one.
 */
export function walk(root: unknown, style: Style, limits: Limits, secrets: Secrets, key?: string): string {
  const visitor = new Walk(style, limits, secrets);
  return key === undefined ? visitor.visit(root) : visitor.member(key, root);
}

class Walk {
  private readonly ancestors: object[] = [];
  private membersShown = 0;
  private inError = false;

  constructor(
    private readonly style: Style,
    private readonly limits: Limits,
    private readonly secrets: Secrets,
  ) {}

  visit(value: unknown, key = ''): string {
    const { style, ancestors, inError } = this;
    if (typeof value === 'string') return style.primitive(this.text(value, key));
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
      this.inError = inError;
    }
  }

  /** Core can say what stands behind a proxy of Needle's without building it. Nobody can for any other. */
  private proxy(proxy: object): string {
    const real = peekThrough(proxy);
    if (real === undefined) return this.style.note('[Not built]');
    return real === proxy ? this.style.note('[Proxy]') : this.visit(real);
  }

  private object(object: object): string {
    const { style } = this;
    if (typeof object === 'function') return style.note(`[Function ${functionNameOf(object) || '(anonymous)'}]`);
    const isList = Array.isArray(object);
    const className = isList ? 'Array' : classNameOf(object);
    const isInstance = !isList && (className !== '' || isOfNamelessClass(object));
    const summary = isInstance && summaryOf(object, className || 'Object');
    if (summary) return style.note(this.cut(summary));
    if (this.ancestors.length > this.limits.depth) return style.note(`[${className || 'Object'}]`);

    if (isList) return this.list(object, (index) => this.valueAt(object, index));
    return isInstance ? this.instance(object, className) : style.object('', this.properties(object));
  }

  private instance(object: object, className: string): string {
    const { style } = this;
    if (types.isSet(object)) {
      const values = Set.prototype.values.call(object);
      return style.list(
        className,
        this.items(values, object.size, (value) => this.visit(value)),
      );
    }
    if (types.isMap(object)) return style.object(className, this.entries(object));
    if (isError(object)) return this.error(object);

    const form = jsonFormOf(object, className, this.secrets);
    const isFields = form === object || (isOpen(form) && Object.getPrototypeOf(form) === Object.prototype);
    return isFields ? style.object(className, this.properties(form)) : this.visit(form);
  }

  private error(error: Error): string {
    this.inError = true;
    const links = ERROR_LINKS.filter((key) => Object.hasOwn(error, key));
    const keys = [...new Set([...Object.keys(error), ...links])].filter((key) => !ERROR_TEXTS.includes(key));
    const message = this.text(textOf(error, 'message'));
    const stack = this.limits.stacks ? this.text(textOf(error, 'stack')) : '';
    return this.style.error(this.cut(errorNameOf(error)), message, stack, this.properties(error, keys));
  }

  private list(list: readonly unknown[], show: (index: number) => string): string {
    return this.style.list('', this.items(Array.prototype.keys.call(list), list.length, show));
  }

  /** Headers may come as a list, flat or of pairs, in which a name is the key of the item after it. */
  private headers(list: readonly unknown[], isPair = false): string {
    return this.list(list, (index) => {
      const [name, value] = [ownValueOf(list, index - 1), ownValueOf(list, index)];
      if (index % 2 === 1 && typeof name === 'string' && this.secrets.isSecret(name)) return this.style.note(REDACTED);
      return !isPair && isOpen(value) && Array.isArray(value) ? this.headers(value, true) : this.valueAt(list, index);
    });
  }

  private items<Item>(items: Iterable<Item>, size: number, show: (item: Item) => string): string[] {
    const shown: string[] = [];
    for (const item of items) {
      if (!this.hasRoom()) return [...shown, this.style.note(`... ${size - shown.length} more`)];
      shown.push(show(item));
    }
    return shown;
  }

  private properties(object: object, keys: readonly string[] = Object.keys(object)): Fields {
    const instead = axiosFieldsOf(object, keys) ?? commandFieldsOf(object);
    if (instead) [object, keys] = [instead, Object.keys(instead)];
    return this.fields(keys.length, (index) => {
      const key = keys[index]!;
      const property = Object.getOwnPropertyDescriptor(object, key);
      const label = key === 'value' ? labelOfMember(object, key, (name) => this.secrets.isSecret(name)) : key;
      return this.field(key, property?.value, !!property?.get, label);
    });
  }

  private entries(map: ReadonlyMap<unknown, unknown>): Fields {
    const entries = Map.prototype.entries.call(map);
    return this.fields(map.size, (index) => {
      const [key, value] = entries.next().value as [unknown, unknown];
      // An object cannot be a field's name, so such an entry is shown as a pair under its position.
      if (Object(key) === key) return [`#${index + 1}`, this.style.list('', [this.visit(key), this.visit(value)])];
      return this.field(String(key), value, false);
    });
  }

  private fields(count: number, fieldAt: (index: number) => Fields[number]): Fields {
    const fields: Fields = [];
    while (fields.length < count && this.hasRoom()) fields.push(fieldAt(fields.length));
    if (fields.length < count) fields.push(['...', this.style.note(`${count - fields.length} more`)]);
    return fields;
  }

  private field(key: string, value: unknown, isGetter: boolean, label = key): Fields[number] {
    return [this.cut(this.secrets.hideInMessage(key)), this.member(label, value, isGetter)];
  }

  member(key: string, value: unknown, isGetter = false): string {
    if (this.secrets.isSecret(key, value, this.inError)) return this.style.note(REDACTED);
    if (isGetter) return this.style.note('[Getter]');
    const isHeaderList = isOpen(value) && Array.isArray(value) && /headers$/i.test(key);
    return isHeaderList ? this.headers(value) : this.visit(value, key);
  }

  private valueAt(list: readonly unknown[], index: number): string {
    const property = Object.getOwnPropertyDescriptor(list, index);
    return property?.get ? this.style.note('[Getter]') : this.visit(property?.value);
  }

  private hasRoom(): boolean {
    return this.membersShown++ < this.limits.members;
  }

  private text(text: string, key = ''): string {
    const searched = text.slice(0, this.limits.length + SEARCH_MARGIN);
    return this.cut(this.secrets.hideInText(searched, this.inError ? key : undefined));
  }

  private cut(text: string): string {
    return text.length > this.limits.length ? `${text.slice(0, this.limits.length)}...` : text;
  }
}

/** The prototype of a plain object, of any realm, has none itself. */
function isOfNamelessClass(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  return prototype !== Object.prototype && isOpen(prototype) && Object.getPrototypeOf(prototype) !== null;
}
