import { nameOf } from '@needle/core/plugin';
import { hasIdentity } from './identity.js';
import { type Parts, partsOf } from './parts.js';
import type { TopLevel } from './top-level.js';

/** How many objects of one registration are taken apart. The rest compare by identity. */
const MOST = 2000;

/** The objects and variables that a registration can change, and those that it only reads. */
interface Reach {
  objects: Set<unknown>;
  held: Set<unknown>;
  read: Set<unknown>;
}

/**
 * All that the registrations of one run of the wiring consist of: their functions, what those have captured, and so on.
 * It is recorded before any factory runs, since a running service changes the objects that it captured.
 */
export class Snapshot {
  /** By label, what each registration was given. */
  readonly #roots = new Map<string, unknown[]>();
  /** A value without parts equals only itself. */
  readonly #parts = new Map<unknown, Parts | undefined>();
  /** By label, the classes that only name a service there. */
  readonly #keys = new Map<string, unknown[]>();
  readonly #topLevel: TopLevel;
  #before: Snapshot | undefined;

  constructor(topLevel: TopLevel, before: Snapshot | undefined) {
    this.#topLevel = topLevel;
    this.#before = before;
    this.noteTopLevel();
  }

  noteTopLevel(): void {
    for (const value of this.#topLevel.values())
      if (hasIdentity(value) && !this.#parts.has(value)) this.#parts.set(value, undefined);
  }

  /** Has `value` compared by these primitives, and not by its contents. */
  standIn(value: object, ...children: unknown[]): void {
    this.#parts.set(value, { children, isMutable: false });
  }

  /** Has these objects count as immutable, because their only user reads them. They must have been added. */
  trust(values: unknown[]): void {
    for (const value of values) Object.assign(this.#parts.get(value) ?? {}, { isMutable: false });
  }

  /** The classes among `keys` are compared as keys, so that an edit to their code changes nothing under this label. */
  add(label: string, values: unknown[], keys: unknown[] = []): void {
    this.#keys.set(label, keys);
    this.#roots.set(label, values);
    const pending = [...values];
    let count = 0;
    for (const value of pending) {
      if (!hasIdentity(value) || this.#parts.has(value)) continue;
      // An object that the previous run had too was not made by the wiring.
      const parts =
        (this.#before && this.#before.#parts.has(value)) || ++count > MOST ? undefined : partsOf(value, this.#topLevel);
      this.#parts.set(value, parts);
      for (const child of parts?.children ?? []) pending.push(child);
    }
  }

  /** The labels that were added, removed or changed since the previous run, which is then let go. */
  changes(): Set<string> {
    const before = this.#before;
    this.#before = undefined;
    if (!before) return new Set();
    const labels = new Set([...before.#roots.keys(), ...this.#roots.keys()]);
    const changed = new Set([...labels].filter((label) => !this.#matches(before, label)));

    // A registration that is kept goes on using the previous run's objects. That is only right if all that share one do.
    const reaches = this.#reaches(before);
    const [oldGroups, newGroups] = [groupsOf(before.#reaches(this)), groupsOf(reaches)];
    const regrouped = [...oldGroups.keys(), ...newGroups.keys()].filter(
      (key) => oldGroups.has(key) !== newGroups.has(key),
    );
    for (const key of regrouped) for (const label of oldGroups.get(key) ?? newGroups.get(key)!) changed.add(label);
    const renewed = this.#topLevel.renewed();
    for (const [label, { objects, held, read }] of reaches) {
      const isShared = (value: unknown): boolean => hasIdentity(value) && renewed.has(value);
      if ([...read].some(isShared) || (held.size && [...objects].some(isShared))) changed.add(label);
    }
    for (const label of changed) {
      for (const group of newGroups.values()) if (group.includes(label)) for (const other of group) changed.add(other);
    }
    return changed;
  }

  #matches(before: Snapshot, label: string): boolean {
    const pairs = [[before.#roots.get(label), this.#roots.get(label)]];
    const successors = new Map<unknown, unknown>();
    const predecessors = new Map<unknown, unknown>();
    for (const [olds, news] of pairs) {
      if (!olds || olds.length !== news?.length) return false;
      for (const [index, old] of olds.entries()) {
        const value = news[index];
        if (Object.is(old, value) || (successors.has(old) && successors.get(old) === value)) continue;
        if (this.#keys.get(label)!.includes(value) && nameOf(old as string) === nameOf(value as string)) continue;
        const parts = this.#parts.get(value);
        if (!parts || (parts.isMutable && (successors.has(old) || predecessors.has(value)))) return false;
        successors.set(old, value);
        predecessors.set(value, old);
        pairs.push([before.#parts.get(old)?.children, parts.children]);
      }
    }
    return true;
  }

  /** What each registration reaches, apart from the objects that both runs have. */
  #reaches(other: Snapshot): Map<string, Reach> {
    const reachOf = (roots: unknown[]): Reach => {
      const reach: Reach = { objects: new Set(roots), held: new Set(), read: new Set() };
      for (const value of reach.objects) {
        const parts = other.#parts.has(value) ? undefined : this.#parts.get(value);
        if (parts?.isMutable) reach.held.add(value);
        for (const variable of parts?.writes ?? []) reach.held.add(variable);
        for (const each of parts?.reads ?? []) reach.read.add(each);
        for (const child of parts?.children ?? []) reach.objects.add(child);
      }
      return reach;
    };
    return new Map([...this.#roots].map(([label, roots]) => [label, reachOf(roots)]));
  }
}

/** The sets of registrations that share something which one of them can change, each under its labels as one text. */
function groupsOf(reaches: Map<string, Reach>): Map<string, string[]> {
  const users = new Map<unknown, string[]>(
    [...reaches.values()].flatMap(({ held }) => [...held].map((each) => [each, []])),
  );
  for (const [label, { held, read }] of reaches)
    for (const each of new Set([...held, ...read])) users.get(each)?.push(label);
  return new Map(
    [...users.values()].filter((labels) => labels.length > 1).map((labels) => [labels.sort().join('\n'), labels]),
  );
}
