import { mayBeDirect } from '../container/register.js';
import type { Method } from '../model/parts.js';
import { namespaceOf, type Point } from '../model/point.js';
import { additionsOf, findPoint, type State } from '../model/state.js';
import type { ServiceName } from '../types/services.js';
import { StagedMap } from './staged-map.js';

/** The additions that a block may make without changing how its container behaves. */
const isMark = (key: string): boolean => key.startsWith('plugin ') || key.startsWith('text ');

/** The definitions of one container while a draft changes them. */
export class StagedContainer {
  readonly state: State;
  readonly points: StagedMap<ServiceName, Point>;
  readonly #isStaged: () => boolean;
  readonly #wasDirect: Set<Point>;
  readonly #marks: Map<string, unknown>;
  /** Set if it is a namespace that has been emptied. Then its plugins are staged too. */
  #plugins: { additions: StagedMap<string, unknown>; methods: StagedMap<ServiceName, Method> } | undefined;

  constructor(state: State, isStaged: () => boolean) {
    const { definitions } = state;
    this.state = state;
    this.#isStaged = isStaged;
    // An accessor reads a direct point without asking the table, so no point that the draft touches is direct.
    this.points = new StagedMap(definitions.points, isStaged, (point) => {
      point.makeIndirect();
      point.isSuccessor ||= this.points.original.has(point.name);
    });
    this.#wasDirect = new Set([...this.points.original.values()].filter((point) => point.isDirect));
    this.#marks = new Map([...additionsOf(state)].filter(([key]) => isMark(key)));
    definitions.points = this.points.view;
  }

  get isEmptied(): boolean {
    return !!this.#plugins;
  }

  remove(name: ServiceName): void {
    const { original, copy } = this.points;
    if (original.has(name)) original.get(name)!.makeIndirect();
    copy.delete(name);
  }

  /** Removes all, so that a namespace's block can run again. */
  empty(): void {
    const { definitions } = this.state;
    for (const name of [...this.points.copy.keys()]) this.remove(name);
    // The accessors of a module's public side were chosen by its old exports.
    this.#wasDirect.clear();
    this.#plugins ??= {
      additions: new StagedMap(definitions.additions, this.#isStaged),
      methods: new StagedMap(definitions.methods, this.#isStaged),
    };
    const { additions, methods } = this.#plugins;
    additions.copy.clear();
    methods.copy.clear();
    definitions.additions = additions.view;
    definitions.methods = methods.view;
  }

  /** The namespace that the program knows under `name`, if it has been filled. */
  namespaceNamed(name: ServiceName): State | undefined {
    const point = this.points.original.get(name);
    return point && namespaceOf(point)?.own;
  }

  /** Each changed name, with what it stood for and what it will stand for here. The first may be inherited. */
  changes(): { before: Point | undefined; after: Point | undefined }[] {
    const { original, copy } = this.points;
    return this.points.changedKeys().map((name) => ({
      before: original.get(name) ?? findPoint(this.state.parent, name),
      after: copy.get(name),
    }));
  }

  end(isCommitted: boolean): void {
    const { definitions, life, shape } = this.state;
    const outcome = <K, V>(map: StagedMap<K, V>): Map<K, V> => (isCommitted ? map.merged() : map.original);
    const changed = new Set(this.points.changedKeys());
    const points = (definitions.points = outcome(this.points));
    if (this.#plugins) {
      definitions.additions = outcome(this.#plugins.additions);
      definitions.methods = outcome(this.#plugins.methods);
    }
    const additions = additionsOf(this.state);
    for (const key of isCommitted ? [] : [...additions.keys()].filter(isMark)) {
      if (this.#marks.has(key)) additions.set(key, this.#marks.get(key));
      else additions.delete(key);
    }
    for (const point of points.values()) {
      const isOurs = this.#wasDirect.has(point) || (isCommitted && changed.has(point.name));
      if (isOurs && !life.closed) point.isDirect ||= mayBeDirect(point);
    }
    definitions.changesSinceLayout += changed.size && shape.table.length + 1;
  }
}
