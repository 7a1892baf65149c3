export { afterRealDelay, backoff, LONGEST_DELAY, nextTurn, sleep } from './delays.js';
export { isLasting, unavailable } from './failures.js';
export { checkOptions, MILLISECONDS, type OptionKind, RETRY } from './options.js';
export { refuse } from './refuse.js';
export * from './secrets/index.js';
export { SOURCE_STATUS, type SourceStatus, sourceStatusesOf } from './source-status.js';
export { addWiringCheck, runWiringChecks } from './wiring-checks.js';
export { FinishedObjects } from './finished-objects.js';
