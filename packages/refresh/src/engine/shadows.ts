import type { InstanceSlot, ServiceInstance } from '@needle/core/plugin';

/** Where a refresh keeps what it builds. A shadow covers a real slot, for the lookups of that refresh alone. */
export class Shadows {
  /** The latest shadow of each real slot. An instance that has to be built once more gets another. */
  readonly #shadowOf = new Map<InstanceSlot, InstanceSlot>();
  readonly #realSlotOf = new Map<InstanceSlot, InstanceSlot>();

  /** What the refresh sees in place of a real slot. */
  over(slot: InstanceSlot): InstanceSlot {
    return this.#shadowOf.get(slot) ?? slot;
  }

  /** Lays an empty shadow over a real slot. */
  cover(slot: InstanceSlot): InstanceSlot {
    const shadow = { instance: undefined };
    this.#shadowOf.set(slot, shadow);
    this.#realSlotOf.set(shadow, slot);
    return shadow;
  }

  uncover(slot: InstanceSlot): void {
    this.#shadowOf.delete(slot);
  }

  /** Makes room for a successor. A prototype's stand-in has none, nor has an instance that its pipeline has forgotten. */
  hide(instance: ServiceInstance): InstanceSlot | undefined {
    const slot = this.#realSlotOf.get(instance.slot!) ?? instance.slot;
    return slot && this.over(slot).instance === instance ? this.cover(slot) : undefined;
  }

  /** Whether the instance was built aside. */
  has(instance: ServiceInstance): boolean {
    return this.#realSlotOf.has(instance.slot!);
  }

  /** Each covered slot, with its shadow. */
  pairs(): Iterable<[slot: InstanceSlot, shadow: InstanceSlot]> {
    return this.#shadowOf;
  }

  /** Shows the program what the refresh has seen. */
  swapIn(): void {
    for (const [slot, shadow] of this.#shadowOf) slot.instance = shadow.instance;
  }

  /** Makes all that was built aside belong to the real slots, swapped in or not, and gives it. */
  dissolve(): ServiceInstance[] {
    const built = [...this.#realSlotOf].flatMap(([{ instance }, slot]) =>
      instance ? Object.assign(instance, { slot, overlay: undefined }) : [],
    );
    this.#shadowOf.clear();
    this.#realSlotOf.clear();
    return built;
  }
}
