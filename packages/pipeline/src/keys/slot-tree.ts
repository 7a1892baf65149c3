import type { InstanceSlot } from '@needle/core/plugin';

interface Branch extends InstanceSlot {
  children: Map<unknown, Branch> | undefined;
}

const createBranch = (): Branch => ({ instance: undefined, children: undefined });

/** A slot for each list of tokens. Every token is a step down, so no key is ever hashed or turned into text. */
export class SlotTree {
  readonly #root = createBranch();

  slotFor(key: readonly unknown[]): InstanceSlot {
    let branch = this.#root;
    for (const token of key) {
      const children = (branch.children ??= new Map<unknown, Branch>());
      let child = children.get(token);
      if (!child) children.set(token, (child = createBranch()));
      branch = child;
    }
    return branch;
  }

  /** Removes the slot for `key` if it is empty, and the branches that led only to it. */
  prune(key: readonly unknown[]): void {
    const path: (Branch | undefined)[] = [this.#root];
    for (const token of key) path.push(path.at(-1)?.children?.get(token));
    for (let depth = key.length; depth > 0; depth--) {
      if (path[depth]?.instance || path[depth]?.children?.size) return;
      path[depth - 1]?.children?.delete(key[depth - 1]);
    }
  }

  hasInstances(): boolean {
    const branches = [this.#root];
    for (const { instance, children } of branches) {
      if (instance) return true;
      children?.forEach((child) => branches.push(child));
    }
    return false;
  }
}
