// Disposal in the reference. It closes in no order: the invariants check Needle's.

/** The slots that a build goes into. A refresh has its own, until it is over. */
export function slotsOf(keeper, refresh) {
  if (!refresh || refresh.isOver || keeper.place.home.kind === 'scope') return keeper.slots;
  if (!refresh.slots.has(keeper)) refresh.slots.set(keeper, new Map());
  return refresh.slots.get(keeper);
}

/** The build that a lookup finds. A refresh sees its own, and those of the program that it is not to rebuild. */
export function occupantOf(keeper, definition, refresh) {
  const current = keeper.slots.get(definition);
  return slotsOf(keeper, refresh).get(definition) ?? (refresh?.stale.includes(current) ? undefined : current);
}

function leaveSlot(build) {
  const slots = build.keeper && slotsOf(build.keeper, build.refresh);
  if (slots?.get(build.definition) === build) slots.delete(build.definition);
}

/** Runs the stop hooks of a build that is in service. */
export function stop(build) {
  for (const hook of build.stopHooks?.splice(0) ?? []) hook();
}

export function runDisposer({ definition, value }) {
  if (definition.model === 'value') return [];
  // What is closed while a disposer waits depends on the order.
  if (value.disposer === 'gated') definition.owner.world.isUnspecified = true;
  try {
    (definition.dispose ?? value[Symbol.asyncDispose] ?? value[Symbol.dispose])?.(value);
    return [];
  } catch (error) {
    return [error];
  }
}

/** Ends a build that has failed, is given up or is disposed. Gives what its disposer threw. */
export function end(build) {
  const { status, keeper, attachment } = build;
  if (status === 'failed' || status === 'closed') return [];
  build.status = status === 'ready' ? 'closed' : 'failed';
  leaveSlot(build);
  stop(build);
  attachment?.controller.abort();
  const errors = status === 'ready' && keeper ? runDisposer(build) : [];
  for (const cleanUp of attachment?.cleanUps ?? []) cleanUp();
  return errors;
}

/** Ends the builds of a start or a refresh that has failed. */
export function rollBack(builds) {
  for (const build of builds) build.isGivenUp = build.status !== 'ready';
  builds.forEach(end);
}

/** Whether its container disposes it. That of a prototype does so only if it has clean-ups, and no holder. */
const isListed = ({ keeper, status, attachment, holder }) =>
  keeper ? status === 'ready' || attachment : attachment && !holder;

export const close = (builds) => builds.filter(isListed).flatMap(end);

export const isOver = ({ status, place }) => status === 'failed' || status === 'closed' || place.home.isClosed;

/** What a factory has asked for. That of a prototype ends with the service that holds it. */
export function attach(build) {
  if (!build.attachment && build.holder) addCleanUp(build.holder, () => end(build));
  return (build.attachment ??= { controller: new AbortController(), cleanUps: [] });
}

export function addCleanUp(build, cleanUp) {
  if (isOver(build)) queueMicrotask(cleanUp);
  else attach(build).cleanUps.push(cleanUp);
}

export const signalOf = (build) => attach(build).controller.signal;
