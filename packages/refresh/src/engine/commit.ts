import { beginTransaction, type ServiceInstance, type StagedTransaction, unrecorded } from '@needle/core/plugin';
import type { Installation } from '../model/installation.js';
import type { RefreshTree } from './tree.js';

export interface Committed {
  /** The end of the new instances' start hooks, if any is async. */
  readonly starting: Promise<unknown> | undefined;
  /** The disposal of the old instances, if nothing holds it up. */
  readonly disposal: Promise<void> | undefined;
}

/** Ends every change, once its slots are set: stops the old instances, begins their drain, and starts the new ones. */
export function commit(
  transaction: StagedTransaction,
  retired: ServiceInstance[],
  tree: RefreshTree,
  installation: Installation,
): Committed {
  return unrecorded(() => {
    try {
      transaction.commit(retired);
    } catch (error) {
      // A listener has thrown, and the change has been made all the same.
      installation.report(error);
    }
    return { disposal: tree.drain.add(retired, installation), starting: transaction.activate() };
  });
}

/** Takes instances out of use without successors. The next lookup of each builds another. */
export function drop(instances: ServiceInstance[], tree: RefreshTree, installation: Installation): Committed {
  const cached = instances.filter((instance) => instance.slot);
  for (const instance of cached) if (instance.slot!.instance === instance) instance.slot!.instance = undefined;
  return commit(
    beginTransaction(installation.container, (slot) => slot),
    cached,
    tree,
    installation,
  );
}
