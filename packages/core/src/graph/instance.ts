import type { Point } from '../container/point.js';
import type { State, View } from '../container/state.js';
import { runtime } from '../runtime.js';

/** Where a lifetime keeps one instance. */
export interface Slot {
  instance: Instance | undefined;
}

/** Sends the lookups of builds that run aside to other slots. */
export type Overlay = (slot: Slot, point: Point, container: View) => Slot;

/** What is known of an async build while it runs. */
interface Progress {
  /** The path that led to it. */
  path?: (Point | undefined)[];
  /** The builds that it has awaited. */
  awaited?: Instance[];
  /** The build that asked for it. */
  asker?: Instance | undefined;
}

/** One build of a cached or async service: a node of the graph. */
export class Instance {
  readonly point: Point;
  /** The container that it is built against. */
  readonly state: State;
  /** An async prototype has none. */
  slot: Slot | undefined;
  readonly args: unknown[] | undefined;
  /** Who keeps what this build looks up: itself, or for an async prototype whoever asked for it. */
  holder: Instance | undefined = this;
  overlay: Overlay | undefined;
  status: 'building' | 'ready' | 'failed' | 'disposed' = 'building';
  /** Its factory is under way. For a deferred service that happens after it is ready. */
  constructing = true;
  value: unknown = undefined;
  /** When its factory began, and afterwards when it ended. */
  time = ++runtime.clock;
  /** Holds `dependencies`. It starts with room for a few, since making an empty array grow costs more than a build. */
  edges = new Array<Instance>(4);
  edgeCount = 0;
  /** Its place in its home's list, or -1 if nobody is to dispose it. */
  index = -1;

  disposal: Promise<unknown> | undefined = undefined;
  /** For an async service, its outcome. */
  promise: Promise<unknown> | undefined = undefined;
  progress: Progress | undefined = undefined;

  constructor(point: Point, state: State, slot: Slot | undefined, args: unknown[] | undefined) {
    this.point = point;
    this.state = state;
    this.slot = slot;
    this.args = args;
    this.overlay = runtime.running?.overlay;
  }

  /** The instances that it looked up, those that its prototypes looked up included. */
  get dependencies(): Instance[] {
    return this.edges.slice(0, this.edgeCount);
  }

  set dependencies(dependencies: Instance[]) {
    this.edgeCount = (this.edges = [...dependencies]).length;
  }

  get container(): View {
    return this.state.container;
  }
}

/** An instance that is not the result of a build. */
export function readyInstance(point: Point, value?: unknown): Instance {
  const ready = { status: 'ready', constructing: false, overlay: undefined, value };
  return Object.assign(new Instance(point, point.owner, undefined, undefined), ready);
}

/** Takes an instance off its home's list, in constant time. */
export function disown(instance: Instance): void {
  if (instance.index < 0) return;
  const { instances } = instance.state.home;
  const last = instances.pop()!;
  if (last !== instance) instances[(last.index = instance.index)] = last;
  instance.index = -1;
}
