import type { Factory, Point } from '../container/point.js';
import { STATE, type View } from '../container/state.js';
import { disposedError, lookupError } from '../errors.js';
import { provide } from '../graph/build.js';
import { refuseCapture } from '../graph/edges.js';
import type { Slot } from '../graph/instance.js';
import { runtime } from '../runtime.js';
import type { Container } from '../types/container.js';
import type { InstanceSlot } from '../types/kit.js';
import { PipelineElement } from './element.js';

/** An element that decides how many instances there are. What it caches joins the graph, and is disposed. */
export class LifetimeElement extends PipelineElement {
  static override defaultPriority = 100;
  /** `container`: one instance. `arguments`: one per argument list. `scope`: too short-lived for the others to hold. */
  static instancePer: 'container' | 'arguments' | 'scope' = 'container';

  /** Where it keeps its instance, if it only ever has one. */
  get slot(): InstanceSlot | undefined {
    return undefined;
  }

  /** Whether it holds an instance that later lookups would get, as far as it can tell. */
  get isCached(): boolean {
    return !!this.slot?.instance;
  }

  /**
   * Gives `asker` the instance in `slot`. If there is none, the rest of the pipeline builds it against `owner`, which
   * will dispose it.
   */
  protected provide(asker: Container, slot: InstanceSlot, owner: Container, args: unknown[] = []): unknown {
    const { point, next } = this as unknown as { point: Point; next: Factory };
    return provide(asker as unknown as View, point, slot as Slot, (owner as unknown as View)[STATE], args, next);
  }
}

export class Singleton extends LifetimeElement {
  override get slot(): InstanceSlot {
    return this.point as unknown as InstanceSlot;
  }

  override call(container: Container): unknown {
    return this.provide(container, this.slot, this.point.container);
  }

  override reset(): void {
    this.slot.instance = undefined;
  }
}

export class Scoped extends LifetimeElement {
  static override instancePer = 'scope' as const;

  override call(container: Container): unknown {
    const slot = scopedSlot(container as unknown as View, this.point as unknown as Point);
    return this.provide(container, slot as unknown as InstanceSlot, container);
  }

  override reset(): void {
    (this.point as unknown as Point).slotIndex = -1;
  }
}

/** A scope starts with room for the scoped services in use, but for no more than this. */
const MOST_RESERVED = 64;

/** Where the scope of `view` keeps a service. */
export function scopedSlot(view: View, point: Point): Slot {
  const state = view[STATE];
  const { scope } = state;
  if (scope === undefined) {
    refuseCapture(runtime.running?.holder, point, scope);
    throw lookupError(point, 'NO_SCOPE', `"${point.fullName}" is scoped`, 'Look it up in createScope().');
  }
  if (scope.closed) throw disposedError(point);
  if (point.slotIndex < 0) point.slotIndex = state.root.slotCount++;
  return ((scope.slots ??= new Array<Slot>(Math.min(state.root.slotCount, MOST_RESERVED)))[point.slotIndex] ??= {
    instance: undefined,
  });
}
