import { stateToChange } from '../container/container.js';
import { addPoint } from '../container/register.js';
import { NeedleError, refuse } from '../model/errors.js';
import { instanceOf } from '../model/instance.js';
import { namespaceOf, type Point, pointOf } from '../model/point.js';
import { runtime } from '../model/runtime.js';
import { findPoint, isWithin, type State } from '../model/state.js';
import type { DraftRecord } from '../model/tree.js';
import { linkOf, type View } from '../model/view.js';
import { machinery, lookup } from '../resolution/lookup.js';
import { copyOf } from '../resolution/registration.js';
import { isEager, pointsBelow } from '../transaction/eager.js';
import type { Container } from '../types/container.js';
import type { Draft, DefinitionChange, Overlay, ServiceInstance } from '../types/kit.js';
import type { ServicePoint } from '../types/point.js';
import type { ServiceName } from '../types/services.js';
import { unrecorded } from './instances.js';
import { StagedContainer } from './staged-container.js';
import { ANYWHERE } from './tags.js';

/** Whether two plugins' options are the same: plain data by value, and all else by identity. */
function isSame(a: unknown, b: unknown, depth = 0): boolean {
  const isData = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || (Object(value) === value && Object.getPrototypeOf(value) === Object.prototype);
  if (Object.is(a, b) || !isData(a) || !isData(b) || depth > 20) return Object.is(a, b);
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key], depth + 1));
}

function refusePlugin(what: string): never {
  const message = `redefine() cannot ${what}, since that changes the container itself. Start a new registry for it.`;
  throw Object.assign(new NeedleError('INVALID_CONFIGURATION', message), { needsRestart: true });
}

/** The definitions of a registry and its namespaces, as they will be if a refresh succeeds. */
class StagedDefinitions implements Draft, DraftRecord {
  readonly #state: State;
  readonly #overlay: Overlay;
  readonly #beganAt = ++runtime.clock;
  readonly #containers = new Map<State, StagedContainer>();
  #isInBlock = (): boolean => false;

  constructor(state: State, overlay: Overlay) {
    this.#state = state;
    this.#overlay = overlay;
  }

  readonly #isStaged = (): boolean => runtime.running?.overlay === this.#overlay || this.#isInBlock();

  /** Runs `work` as a part of the block. */
  #inBlock<T>(work: () => T): T {
    const { tree } = this.#state;
    const [draft, isInBlock] = [tree.draft, this.#isInBlock];
    [tree.draft, this.#isInBlock] = [this, () => true];
    try {
      return unrecorded(work, this.#overlay);
    } finally {
      [tree.draft, this.#isInBlock] = [draft, isInBlock];
    }
  }

  change(block: () => unknown, isInBlock?: () => boolean): Promise<void> | undefined {
    const state = this.#state;
    const tables = ['pipelineElements', 'serviceModels'].map((name) => machinery<Map<string, unknown>>(state, name));
    const before = tables.map((table) => new Map(table));
    const restoreTables = (): boolean => {
      const changed = tables.filter((table, index) => !isSame([...table], [...before[index]!]));
      for (const table of changed) {
        table.clear();
        for (const entry of before[tables.indexOf(table)]!) table.set(...entry);
      }
      return changed.length > 0;
    };
    const finish = (): void => {
      if (restoreTables()) refusePlugin('add a model or an element');
      this.#inBlock(() => this.#settleNamespaces());
    };
    const fail = (error: unknown): never => {
      restoreTables();
      throw error;
    };
    if (isInBlock) [state.tree.draft, this.#isInBlock] = [this, isInBlock];
    try {
      const result = this.#inBlock(block);
      return isInBlock ? Promise.resolve(result).then(finish, fail) : void finish();
    } catch (error) {
      fail(error);
    }
  }

  /** Fills again each filled namespace that has a new block, and empties those that have none any more. */
  #settleNamespaces(): void {
    for (const staged of this.#containers.values()) {
      for (const [name, point] of staged.points.original) {
        const namespace = staged.namespaceNamed(name);
        const successor = staged.points.copy.get(name);
        if (!namespace || successor === point) continue;
        const next =
          successor?.kind === 'namespace' && (lookup(staged.state.container, successor), namespaceOf(successor));
        if (!next || next.own !== namespace) this.#stage(namespace).empty();
      }
    }
  }

  #stage(state: State): StagedContainer {
    if (!this.#containers.has(state)) this.#containers.set(state, new StagedContainer(state, this.#isStaged));
    return this.#containers.get(state)!;
  }

  /** Whether the program can reach a container. One that the block has made needs no staging. */
  #isVisible(state: State): boolean {
    const { parent, home } = state;
    if (home.state === state) return state.openedAt < this.#beganAt && !state.scope;
    const points = this.#containers.get(parent!)?.points.original ?? parent!.definitions.points;
    return this.#isVisible(parent!) && [...(points?.values() ?? [])].some((point) => namespaceOf(point)?.own === state);
  }

  open(state: State): void {
    if (!this.#isInBlock() || this.#containers.has(state) || !this.#isVisible(state)) return;
    if (!isWithin(state, this.#state))
      refuse('redefine() can change only its own container, and what lies below that.');
    this.#stage(state);
  }

  copy(point: Point): Point {
    const { owner, name, kind, factory } = point;
    if (isWithin(owner, this.#state)) this.open(owner);
    if (!this.#isInBlock() || kind === 'namespace' || this.#containers.get(owner)?.points.original.get(name) !== point)
      return point;
    const copy = copyOf(point, owner, factory);
    addPoint(copy);
    return copy;
  }

  reopen(parent: State, name: ServiceName): State | undefined {
    const namespace = this.#isInBlock() ? this.#containers.get(parent)?.namespaceNamed(name) : undefined;
    if (namespace) this.#stage(namespace).empty();
    return namespace;
  }

  accepts(...[plugin, installed]: Parameters<DraftRecord['accepts']>): boolean {
    if (!this.#isInBlock()) return false;
    if (isSame(plugin.pluginOptions, installed.pluginOptions ?? {})) return true;
    refusePlugin(`give the plugin "${plugin.pluginName}" other options`);
  }

  refuseExtension(state: State): void {
    // What a factory does is no part of the definitions.
    if (!this.#isInBlock() || runtime.running?.point?.kind === 'factory' || !this.#isVisible(state)) return;
    if (!this.#containers.get(state)?.isEmptied)
      refusePlugin('install a plugin that adds methods, options, listeners or hooks');
  }

  /** The staged side of the container that `point` is registered in, if the block is running and the program can see it. */
  containerOf(point: Point): StagedContainer | undefined {
    this.open(point.owner);
    return this.#containers.get(point.owner);
  }

  get isInBlock(): boolean {
    return this.#isInBlock();
  }

  changes(): DefinitionChange[] {
    return [...this.#containers.values()].flatMap((staged) =>
      staged.changes().map((change) => ({ ...change, container: staged.state.container })),
    );
  }

  /** The new registrations, with those inside new namespaces. */
  #added(): Point[] {
    const withInner = (point: Point): Point[] =>
      point.kind === 'namespace' && point.pipeline.lifetime
        ? pointsBelow(linkOf(lookup(point.owner.container, point) as View).state.own)
        : [point];
    const added = this.changes().flatMap(({ after }) => (after ? pointOf(after) : []));
    return this.#inBlock(() => [...new Set(added.flatMap(withInner))].filter(({ id }) => id > this.#beganAt));
  }

  eagerPoints(): ServicePoint[] {
    return this.#added().filter(isEager);
  }

  askersAmong(instances: readonly ServiceInstance[]): ServiceInstance[] {
    const tagsOf = (point: ServicePoint | undefined): readonly ServiceName[] => point?.options.tags ?? [];
    const changed = this.changes().flatMap(({ before, after }) => [
      ...(before && after ? [] : [(before ?? after)!.name]),
      ...tagsOf(before).filter((tag) => !tagsOf(after).includes(tag)),
      ...tagsOf(after).filter((tag) => !tagsOf(before).includes(tag)),
    ]);
    // Nobody can have asked a namespace that is new, except by asking the whole registry.
    const inNewNamespaces = this.#added().flatMap((point) => (this.#containers.has(point.owner) ? [] : tagsOf(point)));
    return instances.filter((instance) => {
      const { asked } = instanceOf(instance);
      return asked && [...changed, ...(asked.has(ANYWHERE) ? inNewNamespaces : [])].some((name) => asked.has(name));
    });
  }

  missedBy(instance: ServiceInstance): ServicePoint | undefined {
    const { point, asked } = instanceOf(instance);
    const isGone = ({ owner, name }: Point): boolean =>
      !!findPoint(owner, name) && !asked?.has(name) && !this.#inBlock(() => findPoint(owner, name));
    return point.follows?.find(isGone);
  }

  end(isCommitted: boolean): void {
    const { tree } = this.#state;
    if (tree.draft === this) tree.draft = undefined;
    this.#isInBlock = () => false;
    for (const staged of this.#containers.values()) staged.end(isCommitted);
    this.#containers.clear();
  }
}

/**
 * Begins a set of changes to the definitions of a registry or a namespace. Until it ends, only its block and the builds
 * that pass `overlay` see them.
 *
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { beginDraft } from '@needle/core/plugin';
 *
 * const registry = createRegistry();
 * const draft = beginDraft(registry, (slot) => slot);
 * draft.change(() => registry.registerValue('answer', 42));
 * registry.knows('answer'); // false
 * draft.end(true);
 * ```
 */
export const beginDraft = (container: Container, overlay: Overlay): Draft =>
  new StagedDefinitions(stateToChange(container as View), overlay);

function draftAround(caller: string, point: Point): StagedDefinitions {
  const draft = point.owner.tree.draft as StagedDefinitions | undefined;
  return draft?.isInBlock ? draft : refuse(`${caller}() works only in the block of redefine().`, point);
}

/**
 * Removes a registration from the draft whose block is running.
 *
 * @throws `INVALID_CONFIGURATION` outside such a block, or for one of the container's own built-in values.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { beginDraft, removeRegistration } from '@needle/core/plugin';
 *
 * const registry = createRegistry().registerValue('answer', 42);
 * beginDraft(registry, (slot) => slot).change(() => removeRegistration(registry.point('answer')));
 * ```
 */
export function removeRegistration(servicePoint: ServicePoint): void {
  const point = pointOf(servicePoint);
  const staged = draftAround('unregister', point).containerOf(point);
  // A built-in value under a symbol is a plugin's note, such as that a library is installed.
  if (point.kind === 'value' && point.settings.builtIn && typeof point.name === 'string')
    refuse('it is built in, and cannot be removed.', point);
  point.makeIndirect();
  if (staged) staged.remove(point.name);
  else point.owner.definitions.points!.delete(point.name);
}

/**
 * In the block of a `redefine`, puts back the registration that the program has under this point's name, so that its
 * instances stay. It does nothing if there is none.
 *
 * @throws `INVALID_CONFIGURATION` outside such a block.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { beginDraft, keepRegistration } from '@needle/core/plugin';
 *
 * const registry = createRegistry().register('pool', () => new Map());
 * beginDraft(registry, (slot) => slot).change(() => keepRegistration(registry.register('pool', () => new Map()).point('pool')));
 * ```
 */
export function keepRegistration(servicePoint: ServicePoint): void {
  const point = pointOf(servicePoint);
  const { original, copy } = draftAround('keepRegistration', point).containerOf(point)?.points ?? {};
  if (original?.has(point.name)) copy!.set(point.name, original.get(point.name)!);
}
