import type { Data } from './data.js';
import { LIST_OF_KEYS, type Reads } from './reads.js';
import type { Write } from './watched.js';

type Readers = Set<WeakRef<Reads>>;

/**
 * Finds the readers that a write may concern, so that it costs what it touches. It may name too many, and never too
 * few. It keeps no reader alive and removes no entry: its owner makes a new index when this one has become wasteful.
 */
export class ReaderIndex {
  readonly #byKey = new WeakMap<Data, Map<string | symbol, Readers>>();
  readonly #ofAnyWrite: Readers = new Set();
  /** Those that have read more since they were last entered. */
  readonly #unentered: Readers = new Set();
  readonly #known = new WeakSet<Reads>();
  /** How many more readers it takes. */
  #room: number;

  constructor(all: Reads[]) {
    this.#room = 2 * all.length + 100;
    for (const reads of all) this.note(reads);
  }

  get isWasteful(): boolean {
    return this.#room < 0;
  }

  note(reads: Reads): void {
    if (!this.#known.has(reads)) this.#room--;
    this.#known.add(reads);
    this.#unentered.add(reads.weak);
  }

  /** Returns the readers that a write may concern. The caller must `enter` each that is still open. */
  take({ object, key, changesKeys }: Write): Reads[] {
    const byKey = this.#byKey.get(object);
    const keys = key === undefined ? [...(byKey?.keys() ?? [])] : changesKeys ? [key, LIST_OF_KEYS, 'length'] : [key];
    const found = new Set<Reads>();
    for (const readers of [this.#unentered, this.#ofAnyWrite, ...keys.map((each) => byKey?.get(each))]) {
      for (const reads of [...(readers ?? [])].map((reference) => reference.deref())) if (reads) found.add(reads);
      readers?.clear();
    }
    return [...found];
  }

  enter(reads: Reads): void {
    const reference = reads.weak;
    this.#unentered.delete(reference);
    reads.visit((object, key) => {
      if (!object) return void this.#ofAnyWrite.add(reference);
      const byKey = this.#byKey.get(object) ?? new Map<string | symbol, Readers>();
      this.#byKey.set(object, byKey.set(key, (byKey.get(key) ?? new Set<WeakRef<Reads>>()).add(reference)));
    });
  }
}
