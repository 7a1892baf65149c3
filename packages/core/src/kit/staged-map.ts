/** A copy-on-write table. Its `view` shows the changed copy while `isStaged()` holds, and the original otherwise. */
export class StagedMap<K, V> {
  readonly original: Map<K, V>;
  readonly copy: Map<K, V>;
  readonly view: Map<K, V>;
  readonly #before: Map<K, V>;

  constructor(original = new Map<K, V>(), isStaged: () => boolean, onSet?: (value: V) => void) {
    this.original = original;
    this.#before = new Map(original);
    const copy = (this.copy = new Map(original));
    this.view = new Proxy(original, {
      get(_, key) {
        const map = isStaged() ? copy : original;
        if (key === 'set' && map === copy) return (name: K, value: V) => (onSet?.(value), copy.set(name, value));
        const member: unknown = Reflect.get(map, key);
        return typeof member === 'function' ? member.bind(map) : member;
      },
    });
  }

  /** The keys that the copy has gained, lost or changed. */
  changedKeys(): K[] {
    const keys = new Set([...this.copy.keys(), ...this.#before.keys()]);
    return [...keys].filter((key) => this.copy.get(key) !== this.#before.get(key));
  }

  /** The copy, with what was set in the original meanwhile under other keys. */
  merged(): Map<K, V> {
    const { copy } = this;
    for (const [key, value] of this.original) if (copy.get(key) === this.#before.get(key)) copy.set(key, value);
    return copy;
  }
}
