import { additionsOf, type State } from '../model/state.js';
import type { ServiceName } from '../types/services.js';

/** What `mount` has decided about one module. It is kept on the module's namespace, and forks share it. */
export interface ModuleRecord {
  /** The library's `pluginName`, if it has one. */
  readonly library: string | undefined;
  /** The names that the outside can reach. Without a list, all but those that were given. */
  readonly exported: ReadonlySet<ServiceName> | undefined;
  /** The names of the services in `with`. */
  readonly given: ReadonlySet<ServiceName>;
  readonly required: readonly ServiceName[];
}

export const recordOf = (state: State): ModuleRecord | undefined =>
  state.definitions.additions?.get('module') as ModuleRecord | undefined;

export const setRecord = (state: State, record: ModuleRecord): void => void additionsOf(state).set('module', record);

/** The innermost module that a container is in. A module's public side has no record, so it is not in that module. */
export function moduleAround(state: State | undefined): State | undefined {
  while (state?.walls && !recordOf(state)) state = state.parent;
  return state?.walls && state.own;
}

export function isInside(state: State, module: State | undefined): boolean {
  let around = moduleAround(state);
  while (around && around !== module) around = moduleAround(around.parent);
  return around === module;
}

/** Whether a name of `namespace` can be reached from outside. A plain namespace hides nothing. */
export function isPublic(namespace: State, name: ServiceName): boolean {
  const record = recordOf(namespace);
  return !record || (record.exported?.has(name) ?? !record.given.has(name));
}
