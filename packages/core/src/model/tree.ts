import type { Overlay } from '../types/kit.js';
import type { ServiceName } from '../types/services.js';
import type { Instance } from './instance.js';
import type { Period } from './parts.js';
import type { Point, RunnablePipeline } from './point.js';
import type { State } from './state.js';

/** A build, check, hook or disposer that someone is waiting for. */
export interface Wait {
  readonly instance: Instance;
  /** Starts its deadline again. */
  restart(): void;
  /** Sets its deadline, unless it has one that is as short. */
  limit(timeout: number): void;
}

/** What the layers below `transaction/` know of a transaction. */
export interface TransactionRecord {
  readonly state: State;
  readonly status: 'open' | 'committed' | 'undone';
  /** Whether the program sees its builds only once they are committed, as with a refresh. */
  readonly isStaged: boolean;
  /** What its builds pass, while they are staged. */
  readonly overlay: Overlay | undefined;
  /** The instances that it owns. */
  readonly builds: Set<Instance>;
  /** The running clean-ups of its failed builds. A rollback waits for them before each disposer. */
  readonly cleanUps: Map<Promise<unknown>, Instance>;
  /** Called when a build in its tree begins, and when it succeeds. */
  noteBuild(instance: Instance): void;
  /** Called for an instance that may depend on one of its builds. */
  watch(instance: Instance): void;
  wait<T>(instance: Instance, work: T): Promise<Awaited<T>>;
}

export interface StartRecord {
  readonly transaction: TransactionRecord;
  /** The start itself or, once that has failed, its rollback, for as long as either runs. */
  work: Promise<unknown> | undefined;
}

/** Waits for one hook or disposer under a deadline, and collects the failures. */
export interface Closer {
  wait(instance: Instance, work: unknown): Promise<void>;
  fail(instance: Instance, error: unknown): void;
}

/** Runs start and stop hooks. `onStart` and `onStop` supply the code, so a program without hooks does not carry it. */
export interface HookRunner {
  /** Runs the start hooks of a transaction's builds. */
  start(transaction: TransactionRecord): Promise<unknown> | undefined;
  stop(instances: Instance[], closer: Closer): Promise<unknown> | undefined;
  /** The start hooks that `resolve` waits for, if its lookup began at the time `since` and found `value`. */
  startedFor(value: unknown, since: number, asker: Instance | undefined): Promise<unknown> | undefined;
}

type PluginOptions = { pluginName?: string; pluginOptions?: unknown };

/** The definitions that the block of a `redefine` is staging. For any other caller, its methods do nothing. */
export interface DraftRecord {
  /** Called before a container is changed. */
  open(state: State): void;
  /** The point whose pipeline may be changed: a staged copy of `point`. */
  copy(point: Point): Point;
  /** The filled namespace that a block for this name is to fill again. */
  reopen(parent: State, name: ServiceName): State | undefined;
  /** Whether `use` may skip a plugin that has options, and is installed already. */
  accepts(plugin: PluginOptions, installed: PluginOptions): boolean;
  /** Called before a plugin adds a method, an option, a listener or a hook. */
  refuseExtension(state: State): void;
}

/** What a root and all containers below it share. */
export class Tree {
  readonly root: State;
  /** The root's first tables of elements and models. */
  tables: Record<'elements' | 'models', Point> = undefined!;
  /** Gives a point its pipeline. The code for that lies in a higher layer. */
  createPipeline: (point: Point) => RunnablePipeline = undefined!;
  /** The events and hooks that anyone in the tree has used, so that the others cost one test. */
  readonly hasListeners: Record<string, boolean> = {
    built: false,
    edgeAdded: false,
    instanceAdded: false,
    dependencyAdded: false,
    registered: false,
    leaveScope: false,
    watchProxy: false,
    asyncCall: false,
  };
  /** How many scope slots have been handed out. */
  slotCount = 0;
  /** The period that new scopes join. */
  period: Period | undefined = undefined;
  /** The end of all earlier periods, while it is still to come. */
  earlierPeriods: Promise<void> | undefined = undefined;
  waits: Set<Wait> | undefined = undefined;
  /** The transactions that have not ended. It is never empty. */
  transactions: TransactionRecord[] | undefined = undefined;
  hooks: HookRunner | undefined = undefined;
  draft: DraftRecord | undefined = undefined;
  /** A singleton has been replaced in its slot, so an edge no longer tells which instance it led to. */
  hasReplaced = false;
  /** A call of `dispose()` is running its first disposers. */
  isDisposing = false;

  constructor(root: State) {
    this.root = root;
  }
}
