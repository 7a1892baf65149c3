export { LifetimeElement } from './types/element.js';
export { setNameOf } from './kit/class-names.js';
export { absenceOf, isAbsentError } from './kit/absent.js';
export { discard } from './kit/clean-ups.js';
export { deferBuild } from './kit/defer.js';
export { beginDraft, keepRegistration, removeRegistration } from './kit/draft.js';
export { addMethods, addOptions, on, pointsOf, setHook } from './kit/extend.js';
export {
  buildAside,
  currentInstance,
  disposeInstances,
  inBuildOrder,
  instancesOf,
  needsDisposal,
  releaseInstance,
  unrecorded,
} from './kit/instances.js';
export { checkHealth, delayDisposal, isClosing, runOperation, waitingFor, withDeadline } from './kit/lifecycle.js';
export { classOf } from './kit/class-of.js';
export { namespaceClashAt } from './kit/namespace-clash.js';
export { pointNamed } from './kit/full-names.js';
export { retryWhenReady } from './kit/unready.js';
export { stopServices } from './kit/hooks.js';
export { isInService, labelOf, phaseOf, startStatus } from './kit/phases.js';
export { beginTransaction } from './kit/staged-transaction.js';
export { nameOf } from './model/names.js';
export {
  currentScope,
  inScope,
  isNamespace,
  refuseOutsideScope,
  releaseScope,
  scopeOf,
  whenOpenScopesEnd,
} from './kit/scopes.js';
export { openLastingScope, watchLookup } from './kit/watch.js';
export { forward, type Forwarding, type Invoker } from './proxy/forward.js';
export { onOutcome } from './proxy/outcome.js';
export { isPromise } from './proxy/promise.js';
export { isServiceProxy, markFacade, peekThrough } from './proxy/unwrap.js';
export type { WithPlugin } from './types/plugin.js';
export type {
  DefinitionChange,
  Draft,
  InstanceSlot,
  NeedleEvents,
  NeedleHooks,
  Overlay,
  ServiceInstance,
  StagedTransaction,
} from './types/kit.js';
export type { KnownOrFullName, LookupByFullName } from './types/decorating.js';
export type { KeyEntry } from './types/keys.js';
export type { ArgumentsOf, KnownName, Lookup } from './types/lookups.js';
export type { NamesIn } from './types/services.js';
