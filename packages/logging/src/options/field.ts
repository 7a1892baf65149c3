import { NeedleError } from '@needle/core';
import { escapeControls } from '../format/escape.js';

type Keys = readonly (string | number)[];

/** For each key of `T`, the function that checks a value and returns its usual form. */
export type Readers<T> = { [Key in keyof T]-?: (field: Field) => T[Key] };

/** A value somewhere in the options. It knows where it stands, so that an error can say so. */
export class Field {
  constructor(
    readonly value: unknown,
    private readonly keys: Keys = [],
    private readonly placeOf?: (keys: Keys) => string,
    /** The plugin whose options these are. */
    private readonly plugin = 'logging',
  ) {}

  refuse(problem: string): never {
    const place = this.placeOf ? `${this.placeOf(this.keys)}: ` : '';
    throw new NeedleError('INVALID_CONFIGURATION', escapeControls(place + problem));
  }

  /** Refuses the value, saying what was expected in its place. */
  expected(what: string): never {
    return this.refuse(`${this.label} must be ${what}, not ${describe(this.value)}.`);
  }

  get label(): string {
    return this.keys.length > 0 ? `The ${this.plugin} option "${this.keys.join('.')}"` : `The ${this.plugin} options`;
  }

  get isMapping(): boolean {
    return Object.prototype.toString.call(this.value) === '[object Object]';
  }

  text(): string {
    return typeof this.value === 'string' && this.value !== '' ? this.value : this.expected('text');
  }

  function<Fn>(): Fn {
    return typeof this.value === 'function' ? (this.value as Fn) : this.expected('a function');
  }

  /** Whether the value is this word, in any letter case and perhaps written as a Ruby symbol. */
  is(word: string): boolean {
    return typeof this.value === 'string' && withoutColon(this.value.trim()).toLowerCase() === word;
  }

  oneOf<Word extends string>(words: readonly Word[]): Word {
    return words.find((word) => this.is(word)) ?? this.expected(`one of ${words.join(', ')}`);
  }

  /** The items of a list. A lone value counts as a list of one. */
  items(): Field[] {
    return Array.isArray(this.value) ? this.value.map((item, index) => this.child(index, item)) : [this];
  }

  /** The entries of a mapping. One with no value, as `filename:` has in YAML, counts as absent. */
  entries(): [string, Field][] {
    return this.allEntries().filter(([, field]) => field.value != null);
  }

  private allEntries(): [string, Field][] {
    if (!this.isMapping) this.expected('a mapping of keys to values');
    return Object.entries(this.value as object).map(([key, value]) => [withoutColon(key), this.child(key, value)]);
  }

  /** Reads a mapping whose keys are known, in whatever style they are written. */
  record<T>(readers: Readers<T>): Partial<T> {
    const result: Partial<T> = {};
    for (const [written, field] of this.allEntries()) {
      const key = Object.hasOwn(readers, written) ? (written as keyof T & string) : field.keyAmong(readers, written);
      if (field.value == null) continue;
      if (key in result) field.refuse(`${field.label} repeats "${key}" in another spelling.`);
      result[key] = readers[key](field);
    }
    return result;
  }

  private keyAmong<T>(readers: Readers<T>, written: string): keyof T & string {
    const known = Object.keys(readers) as (keyof T & string)[];
    const letters = written.replace(/[-_\s]/g, '').toLowerCase();
    return (
      known.find((key) => key.toLowerCase() === letters) ??
      this.refuse(`${this.label} is unknown. The options here are ${known.join(', ')}.`)
    );
  }

  private child(key: string | number, value: unknown): Field {
    return new Field(value, [...this.keys, key], this.placeOf, this.plugin);
  }
}

/** Ruby writes its symbols to YAML with a colon in front. */
export function withoutColon(text: string): string {
  return text.startsWith(':') ? text.slice(1) : text;
}

// Long text is not quoted: it would be the whole of a file that was given by mistake.
function describe(value: unknown): string {
  if (typeof value === 'string') return value.length > 24 || value.includes('=') ? 'this text' : `"${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'this object' : String(value);
}
