// Refresh in the reference. It builds into a copy of the slots, which takes their place if all goes well.
import { close, occupantOf, rollBack, stop } from './disposal.js';
import { failure } from './failure.js';
import { activate, rootOf } from './hooks.js';
import { isEager } from './start.js';
import { checkHealth, wait } from './waits.js';

const isInUse = ({ keeper, place, status, isRetired }) =>
  keeper && place.home.kind === 'registry' && status === 'ready' && !isRetired;

/** The instances under a name, those of its earlier registrations too, and all that hold them. Oldest first. */
function reachedBy(view, name, { keepsEqual }) {
  const current = view.find(name);
  const { world } = current.owner;
  if (rootOf(view.own).isClosed) throw failure('DISPOSED');
  // A disposed child may still pass a refresh on to its parent.
  if (view.place.chain.some(({ isClosed }) => isClosed)) world.isUnspecified = true;

  const isNamed = (definition) => definition.owner === current.owner && definition.name === name;
  const comesOutSame = ({ definition }) => keepsEqual && definition === current && current.model === 'value';
  const candidates = world.builds
    .filter((each) => isInUse(each) && rootOf(each) === rootOf(view))
    .sort((a, b) => a.endedAt - b.endedAt);
  // A build uses other builds, and the definitions of prototypes.
  const isAmong = (builds) => (used) => (used.definition ? builds.has(used) : isNamed(used));
  const withHolders = (roots) => {
    const found = new Set(roots);
    for (let size = -1; size < found.size;) {
      size = found.size;
      for (const each of candidates) if ([...each.uses].some(isAmong(found))) found.add(each);
    }
    return found;
  };
  const named = candidates.filter((each) => isNamed(each.definition));
  const reached = withHolders(named.filter((each) => !comesOutSame(each)));
  // A refresh may wait for a build under way that it concerns, or overtake it.
  const isChanging = isAmong(withHolders(named));
  const isConcerned = (each) => isNamed(each.definition) || [...each.uses].some(isChanging);
  if (world.builds.some((each) => each.status === 'building' && isConcerned(each))) world.isUnspecified = true;
  // The successor of a value that nobody holds may be built now, or at its first lookup.
  const isUnheldValue = (build) =>
    build.definition.model === 'value' && !candidates.some(({ uses }) => uses.has(build));
  if (current.model !== 'value' && [...reached].some(isUnheldValue)) world.isUnspecified = true;
  // What is closed before an exclusive service, and rebuilt after a failure, is left to the invariants.
  const isExclusive = ({ definition }) =>
    definition.exclusive || definition.owner.definitions.get(definition.name)?.exclusive;
  if ([...reached].some(isExclusive)) world.isUnspecified = true;
  return { stale: candidates.filter((each) => reached.has(each)), isChanging };
}

function empty(builds) {
  for (const build of builds) {
    const { keeper, definition } = build;
    if (keeper.slots.get(definition) === build) keeper.slots.delete(definition);
  }
}

function retire(container, builds) {
  const { world } = container;
  const root = rootOf(container);
  for (const build of builds) build.isRetired = true;
  builds.forEach(stop);
  world.draining.push({ builds, scopes: world.scopes.filter((scope) => rootOf(scope) === root) });
  drain(world);
}

/** Closes the old instances whose scopes have all ended. */
export function drain(world) {
  for (const { builds, scopes } of world.draining) if (scopes.every(({ isClosed }) => isClosed)) close(builds);
}

/** Whether each uses the one before, so that they can be rebuilt in only one order. */
const isChain = (builds) => builds.every((build, index) => !index || build.uses.has(builds[index - 1]));

/** A start that is under way takes over the new builds, but for those that replace what was in service without it. */
function leaveToStarts(builds, stale) {
  const needsStart = ({ uses = [], start }) =>
    start || [...uses].some((used) => (builds.includes(used) ? needsStart(used) : used.start));
  const succeeds = ({ definition: { owner, name } }) =>
    stale.some(({ definition, start }) => !start && definition.owner === owner && definition.name === name);
  const kept = new Set(builds.filter((each) => succeeds(each) && !needsStart(each)));
  for (const { uses } of kept) for (const used of uses) if (builds.includes(used)) kept.add(used);
  for (const each of builds.filter((build) => !kept.has(build))) {
    each.start = each.place.home.start;
    each.start?.checked.add(each);
  }
}

async function rebuild(view, name, signal) {
  const { world } = view.own;
  const { stale, isChanging } = reachedBy(view, name, { keepsEqual: true });
  const aside = { root: rootOf(view), stale, isChanging, slots: new Map(), isOver: false };
  const limits = { timeout: world.refreshTimeout, signal };
  const built = () => world.builds.filter((build) => build.refresh === aside && build.keeper);
  const checked = new Set();
  world.isOrderOpen = !isChain(stale);
  // An async service that took a later one through its kept `c` is built after that, whose new factory may need it first.
  const isRedefined = ({ definition }) => definition.owner.definitions.get(definition.name) !== definition;
  const tookLate = (each) => stale.some((used) => each.uses.has(used) && used.endedAt > each.endedAt);
  if (stale.some(isRedefined) && stale.some((each) => each.definition.isAsync && tookLate(each)))
    world.isUnspecified = true;
  world.rebuilds.add(aside);
  try {
    for (const {
      definition: { owner, name },
    } of stale) {
      const definition = owner.definitions.get(name);
      if (!['singleton', 'value'].includes(definition.model)) continue;
      const pending = Object.assign(owner.view(owner.place), { aside }).resolve(name);
      await wait(occupantOf(owner, definition, aside) ?? { definition }, pending, limits);
      const unchecked = built().filter((each) => each.definition.healthCheck && !checked.has(each));
      if (unchecked.length > 1) world.isOrderOpen = true;
      for (const each of unchecked) await checkHealth(checked.add(each) && each, limits);
    }
    empty(stale);
    for (const [keeper, slots] of aside.slots) for (const entry of slots) keeper.slots.set(...entry);
    aside.isOver = true;
    retire(view.own, stale);
    leaveToStarts(built(), stale);
    activate(world.builds.filter((build) => build.refresh === aside));
  } catch (error) {
    // In another order, the async service that was missing might have been built first.
    if (error.code === 'NOT_READY') world.isUnspecified = true;
    // After a failed start it may try again.
    if (aside.hasConflict) world.isUnspecified = true;
    if (error.code === 'TIMEOUT') world.refreshTimedOutAt = world.now;
    if (world.isOrderOpen) {
      if (world.builds.some(({ status }) => status === 'building')) world.isUnspecified = true;
      world.mayRunAny = true;
    }
    rollBack(built());
    throw error;
  } finally {
    aside.isOver = true;
    world.rebuilds.delete(aside);
    world.isOrderOpen = false;
  }
}

/** Refreshes run one at a time. `isNeeded` is asked when the turn has come. */
export async function refresh(view, name, { signal = new AbortController().signal, isNeeded = () => true } = {}) {
  const { world } = view.find(name).owner;
  const root = rootOf(view.own);
  if (root.isClosed) throw failure('DISPOSED');
  if (world.refreshes && !root.refreshes) world.isUnspecified = true;
  const turn = Promise.allSettled([root.lastTurn]).then(() => {
    signal.throwIfAborted();
    return isNeeded() && rebuild(view, name, signal);
  });
  root.lastTurn = turn;
  world.refreshes++;
  root.refreshes++;
  try {
    await turn;
  } finally {
    world.refreshes--;
    root.refreshes--;
  }
}

/** Registers `config`. A newer value cancels the unfinished refresh for an older one. */
export function follow(view, source) {
  let loaded = source.load();
  let unfinished;
  const isApplied = (data) => view.own.slots.get(view.find('config')).value.version === data.version;
  view.register('config', () => ({ ...loaded }), { model: 'singleton' });
  view.get('config');
  source.watch(async function update() {
    const data = source.load();
    if (view.own.isClosed || (!unfinished && isApplied(data))) return;
    if (unfinished?.data.version === data.version) return void (unfinished.isRepeated = true);
    unfinished?.controller.abort();
    const own = (unfinished = { data, controller: new AbortController() });
    const { signal } = own.controller;
    const [{ status }] = await Promise.allSettled([
      refresh(view, 'config', { signal, isNeeded: () => !isApplied((loaded = data)) }),
    ]);
    if (unfinished === own) unfinished = undefined;
    if (status === 'rejected' && !signal.aborted && own.isRepeated) await update();
  });
}

export function dirty(view, name) {
  const { stale } = reachedBy(view, name, { keepsEqual: false });
  view.own.world.noteMeddling();
  if (stale.some(({ definition }) => definition.isAsync || definition.healthCheck || isEager(definition))) {
    refresh(view, name).catch(() => {});
  } else {
    empty(stale);
    retire(view.own, stale);
  }
}
