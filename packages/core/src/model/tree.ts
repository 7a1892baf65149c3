import type { NeedleEvents, Operation, Overlay } from '../types/kit.js';
import type { ServiceName } from '../types/services.js';
import type { Instance } from './instance.js';
import type { Period } from './parts.js';
import type { Factory, Point, RunnablePipeline } from './point.js';
import type { State } from './state.js';

/** A build, check, hook or disposer that someone is waiting for. */
export interface Wait {
  readonly instance: Instance;
  /** Starts its deadline again. */
  restart(): void;
  /** Sets its deadline, unless it has one that is as short. */
  limit(timeout: number): void;
}

export const enum Status {
  Open,
  Committed,
  Undone,
}

/** What the layers below `transaction/` know of a transaction. */
export interface TransactionRecord {
  readonly state: State;
  readonly status: Status;
  /** Whether the program sees its builds only once they are committed, as with a refresh. */
  readonly isStaged?: true;
  /** What its builds pass, while they are staged. */
  readonly overlay?: Overlay | undefined;
  /** For a start: itself or, once it has failed, its rollback, for as long as either runs. */
  readonly work?: Promise<unknown> | undefined;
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

/** Whether the builds of a transaction, or of none, may be in service. */
export const isCommitted = (transaction: TransactionRecord | undefined): boolean =>
  !transaction || transaction.status === Status.Committed;

/** Waits for one hook or disposer under a deadline, and collects the failures. */
export interface Closer {
  /** When the newest instance that it has stopped was built. */
  stoppedAt?: number;
  wait(instance: Instance, work: unknown): Promise<void>;
  fail(instance: Instance, error: unknown): void;
}

/** Runs start and stop hooks. `onStart` and `onStop` supply the code, so a program without hooks does not carry it. */
export interface HookRunner {
  /** Runs the start hooks of a transaction's builds. */
  start(transaction: TransactionRecord): Promise<unknown> | undefined;
  stop(instances: Instance[], closer: Closer): Promise<unknown> | undefined;
  /** Stops all that a container has built, unless that is nothing new to `closer`. Call it again after each wait. */
  stopIn(state: State, closer: Closer): Promise<unknown> | undefined;
  /** A promise of `value` once its start hooks have run, if any are running. Its lookup began at the time `since`. */
  whenStarted(value: unknown, since: number, asker: Instance | undefined): Promise<unknown> | undefined;
}

/** What only a tree with listeners or hooks needs. `on` and `setHook` supply the code. */
export interface PluginSupport {
  /** Calls the listeners of a container's ancestors, then its own. */
  emit(state: State, event: keyof NeedleEvents, first: unknown, second?: unknown): void;
  /** Runs `run` inside whatever the listeners of `operation` put around it. */
  operate<T>(state: State, kind: Operation['kind'], run: () => Promise<T>): Promise<T>;
  buildOutside(instance: Instance, next?: Factory): Instance | undefined;
  discardValue(instance: Instance): void;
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
  plugins: PluginSupport | undefined = undefined;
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
