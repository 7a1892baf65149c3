import type { Container, ServicePoint } from '@needle/core';
import { LifetimeElement } from '@needle/core/plugin';
import { keyOf } from '../keys/key-of.js';
import { copyOf } from '../keys/plain-data.js';
import { SlotTree } from '../keys/slot-tree.js';
import { DEFERS } from './deferred.js';

/** Keeps one instance per argument list. Like a singleton, each is built against the container that owns it. */
export class Multiton extends LifetimeElement {
  static override instancePer = 'arguments' as const;

  #slots = new SlotTree();

  override get isCached(): boolean {
    return this.#slots.hasInstances();
  }

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const slot = this.#slots.slotFor(keyOf(args));
    // By the time that a deferred factory runs, the caller may have changed the data that the instance is filed under.
    const isDeferred = !slot.instance && point.pipeline.elements.some((element) => DEFERS in element);
    // Even a full slot needs the arguments, since a refresh may put an empty one in its place.
    return this.provide(container, slot, point.container, isDeferred ? copyOf(args) : args);
  }

  override reset(): void {
    this.#slots = new SlotTree();
  }
}
