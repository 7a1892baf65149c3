import type { InstanceSlot } from '@needle/core/plugin';

interface Branch {
  slot: KeyedSlot | undefined;
  children: Map<unknown, Branch> | undefined;
}

const createBranch = (): Branch => ({ slot: undefined, children: undefined });

/** Keys often come from outside, so a slot is in its tree only while it has an instance, or a refresh holds it. */
class KeyedSlot implements InstanceSlot {
  readonly #root: Branch;
  readonly #key: readonly unknown[];
  #instance: InstanceSlot['instance'];
  #holds = 0;

  constructor(root: Branch, key: readonly unknown[]) {
    this.#root = root;
    this.#key = key;
  }

  get instance(): InstanceSlot['instance'] {
    return this.#instance;
  }

  set instance(instance: InstanceSlot['instance']) {
    this.#instance = instance;
    this.#update();
  }

  hold(): () => void {
    this.#holds++;
    this.#update();
    return () => {
      this.#holds--;
      this.#update();
    };
  }

  /** Enters the tree or leaves it, along with the branches that lead only here. */
  #update(): void {
    const key = this.#key;
    const path = [this.#root];
    for (const token of key) {
      const children = (path.at(-1)!.children ??= new Map<unknown, Branch>());
      path.push(children.get(token) ?? children.set(token, createBranch()).get(token)!);
    }
    const leaf = path.at(-1)!;
    if (this.#instance || this.#holds) leaf.slot = this;
    else if (leaf.slot === this) leaf.slot = undefined;
    for (let depth = key.length; depth > 0 && !path[depth]!.slot && !path[depth]!.children?.size; depth--) {
      path[depth - 1]!.children!.delete(key[depth - 1]);
    }
  }
}

/** A slot for each list of tokens. Every token is a step down, so no key is ever hashed or turned into text. */
export class SlotTree {
  readonly #root = createBranch();

  slotFor(key: readonly unknown[]): InstanceSlot {
    let branch: Branch | undefined = this.#root;
    for (const token of key) branch = branch?.children?.get(token);
    return branch?.slot ?? new KeyedSlot(this.#root, key);
  }

  hasInstances(): boolean {
    const branches = [this.#root];
    for (const { slot, children } of branches) {
      if (slot?.instance) return true;
      children?.forEach((child) => branches.push(child));
    }
    return false;
  }
}
