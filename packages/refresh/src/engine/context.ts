import type { ServiceInstance } from '@needle/core/plugin';
import type { Deadlines } from '../drain/deadlines.js';
import type { Dependents } from '../model/dependents.js';
import type { Drain } from '../drain/drain.js';

/** What all transactions of a registry work with. */
export interface Context {
  readonly graph: Dependents;
  readonly drain: Drain;
  readonly deadlines: Deadlines;
  readonly isInUse: (instance: ServiceInstance) => boolean;
}
