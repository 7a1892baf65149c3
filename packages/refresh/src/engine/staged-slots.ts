import type { InstanceSlot, ServiceInstance } from '@needle/core/plugin';

/** Where a refresh keeps what it builds. A staged slot covers a real one, for the lookups of that refresh alone. */
export class StagedSlots {
  /** The latest staged slot of each real slot. An instance that has to be built once more gets another. */
  readonly #stagedOver = new Map<InstanceSlot, InstanceSlot>();
  readonly #realSlotOf = new Map<InstanceSlot, InstanceSlot>();
  readonly #releases: (() => void)[] = [];

  /** What the refresh sees in place of a real slot. */
  over(slot: InstanceSlot): InstanceSlot {
    return this.#stagedOver.get(slot) ?? slot;
  }

  /** Lays an empty staged slot over a real slot. */
  cover(slot: InstanceSlot): InstanceSlot {
    const staged = { instance: undefined };
    if (slot.hold) this.#releases.push(slot.hold());
    this.#stagedOver.set(slot, staged);
    this.#realSlotOf.set(staged, slot);
    return staged;
  }

  uncover(slot: InstanceSlot): void {
    this.#stagedOver.delete(slot);
  }

  /** Makes room for a successor. A prototype's stand-in has none, nor has an instance that its pipeline has forgotten. */
  hide(instance: ServiceInstance): InstanceSlot | undefined {
    const slot = this.#realSlotOf.get(instance.slot!) ?? instance.slot;
    return slot && this.over(slot).instance === instance ? this.cover(slot) : undefined;
  }

  /** Each covered slot, with its staged slot. */
  pairs(): Iterable<[slot: InstanceSlot, staged: InstanceSlot]> {
    return this.#stagedOver;
  }

  /** Shows the program what the refresh has seen. */
  swapIn(): void {
    for (const [slot, staged] of this.#stagedOver) slot.instance = staged.instance;
  }

  /** Makes all that was staged belong to the real slots, swapped in or not. */
  dissolve(): void {
    for (const [{ instance }, slot] of this.#realSlotOf) if (instance) instance.slot = slot;
    for (const release of this.#releases.splice(0)) release();
    this.#stagedOver.clear();
    this.#realSlotOf.clear();
  }
}
