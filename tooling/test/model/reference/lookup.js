// One lookup in the reference: where the instance is kept, what it is built against, and each way to be refused.
import { close, end, occupantOf, runDisposer, slotsOf } from './disposal.js';
import { failure } from './failure.js';
import { endLookup, rootOf } from './hooks.js';
import { noteProgress, waitsFor } from './waits.js';

const scopeOf = ({ chain }) => chain.find(({ kind }) => kind === 'scope');
const registryOf = ({ place }) => place.chain.find(({ kind }) => kind === 'registry');
const isSamePlace = (a, b) => a.chain[0] === b.chain[0] && a.home === b.home;
const isBelow = (lower, upper) => lower.place.chain.includes(upper);

/** A container as a scope or child sees it: its own names first, and then those of the one that asks. */
export function seenFrom(container, asker) {
  const own = container.place.chain.filter((each) => !isBelow(asker, each));
  return { chain: [...own, ...asker.place.chain], home: asker };
}

/** The thread that a place lies in, or else the current one, if that serves its registry. */
function threadOf({ chain, home }) {
  const current = chain[0].world.currentThread.getStore();
  const [asking, serving] = [home, current].map((each) => each && registryOf(each));
  const serves = serving && (isBelow(asking, serving) || isBelow(serving, asking));
  const thread = chain.find(({ isThread }) => isThread) ?? (serves ? current : undefined);
  return thread?.isClosed ? undefined : thread;
}

/** The cached build that keeps what `build` looks up. A prototype keeps nothing for itself. */
const holderOf = (build) => (build?.definition.model === 'prototype' ? holderOf(build.asker) : build);

function refuseCapture(holder, scope) {
  // A build that was given up may be refused for this too.
  if (holder?.status === 'failed') holder.definition.owner.world.codes.add('CAPTIVE_DEPENDENCY');
  if (holder?.status !== 'building') return;
  const own = scopeOf(holder.place);
  if (!own || scope?.openedAt > own.openedAt) throw failure('CAPTIVE_DEPENDENCY');
}

/** Gives the container whose slot holds the instance, and the place that it is built against. */
function locate({ place, asker }, { model, owner }) {
  if (model === 'singleton' || model === 'value') return [owner, owner.place];
  const scope = model === 'threaded' ? threadOf(place) : scopeOf(place);
  refuseCapture(holderOf(asker), scope);
  // A build that outlives the current thread may be refused for that, though the thread serves another registry.
  const [holder, thread] = [holderOf(asker), owner.world.currentThread.getStore()];
  if (!scope && holder?.status === 'building' && thread?.openedAt > scopeOf(holder.place).openedAt)
    owner.world.codes.add('CAPTIVE_DEPENDENCY').add('NO_SCOPE');
  if (!scope || model === 'scopeValue') throw failure('NO_SCOPE');
  if (scope.isClosed) throw failure('DISPOSED');
  return [scope, model === 'threaded' ? seenFrom(owner, scope) : place];
}

/** Whether a build of this service in this container has led to `asker`, and has not succeeded. */
function isRepeat(asker, definition, place) {
  for (let each = asker; each && !['ready', 'closed'].includes(each.status); each = each.asker) {
    if (each.definition !== definition || !isSamePlace(each.place, place)) continue;
    // What a failed build has left running may count as a cycle or as a new try.
    if (each.status === 'failed') definition.owner.world.isUnspecified = true;
    return true;
  }
  return false;
}

/** Whether the program and a refresh meet in this lookup. The refresh may then wait, build again or overtake. */
function isRace({ definition, keeper, build, holder, refresh }) {
  if (refresh) return build?.status === 'building' && build.refresh !== refresh;
  return [...definition.owner.world.rebuilds].some(({ slots, isChanging }) => {
    const isLasting = holder?.place.home.kind === 'registry';
    return build || !keeper
      ? isLasting && isChanging(build ?? definition)
      : slots.get(keeper)?.has(definition) || isChanging(definition);
  });
}

/** A start owns what begins or ends in its registry while it runs, but for the builds of a refresh. */
function claim(build) {
  // A synchronous prototype's clean-ups are its holder's.
  if (build.holder && !build.definition.isAsync) return;
  if (!build.refresh || build.refresh.isOver) build.start = build.place.home.start ?? build.start;
}

export function lookUp(view, definition, canWait) {
  const { model, owner, isAsync } = definition;
  // A lookup in another registry counts for the factory that is running.
  const { asker = owner.world.running } = view;
  if (view.place.home.isClosed || owner.place.home.isClosed) throw failure('DISPOSED');
  const holder = holderOf(asker);

  const [keeper, place] = model === 'prototype' ? [undefined, view.place] : locate({ ...view, asker }, definition);
  const refresh =
    view.aside ?? (asker?.refresh?.isOver || asker?.refresh?.root !== rootOf(view) ? undefined : asker.refresh);
  let build = keeper && occupantOf(keeper, definition, refresh);
  if (build?.status === 'building' && waitsFor(build, asker)) {
    // A lookup that cannot wait may as well be told that the service is not ready.
    if (isAsync && !canWait) owner.world.codes.add('NOT_READY');
    throw failure('CIRCULAR_DEPENDENCY');
  }
  if (isAsync && !canWait && build?.status !== 'ready') throw failure('NOT_READY');
  if (isRace({ definition, keeper, build, holder, refresh })) owner.world.isUnspecified = true;
  if (model === 'prototype') holder?.uses.add(definition);
  if (!build) {
    // Nobody would close what a build goes on to build after a rollback has given it up.
    if (keeper && (holder ?? asker)?.isGivenUp) throw failure('DISPOSED');
    if (isRepeat(asker, definition, place)) throw failure('CIRCULAR_DEPENDENCY');
    build = { definition, place, keeper, asker, refresh, status: 'building', uses: new Set(), awaited: new Set() };
    if (!keeper) build.holder = holder;
    asker?.awaited.add(build);
    runFactory(build);
  }
  asker?.awaited.add(build);
  if (keeper && holder?.status === 'building') holder.uses.add(build);

  const take = () => (keeper && holder?.uses.add(build), build.value);
  return build.status === 'ready' ? take() : build.promise.then(take);
}

function runFactory(build) {
  const { definition, place, keeper } = build;
  const { world } = definition.owner;
  const succeed = (value) => {
    if (build.status !== 'building') {
      // It was given up.
      if (definition.isAsync && runDisposer({ definition, value }).length) world.isUnspecified = true;
      throw failure('DISPOSED');
    }
    if (definition.isAsync && keeper && place.home.kind === 'registry') noteProgress(world, build);
    claim(build);
    Object.assign(build, { value, status: 'ready', endedAt: ++world.clock });
    // It is open whether a build may land in a live scope or child, once the namespace that it was asked of has gone.
    if (place.chain[0].place.home.isClosed && !place.home.isClosed) world.isUnspecified = true;
    if (!place.home.isClosed) return;
    // If its disposer throws, the caller may be told of either.
    if (close([build]).length) world.isUnspecified = true;
    throw failure('DISPOSED');
  };
  const fail = (error) => {
    end(build);
    throw error.code ? error : failure('BUILD_FAILED');
  };

  world.builds.push(build);
  if (keeper) slotsOf(keeper, build.refresh).set(definition, build);
  claim(build);
  const { running } = world;
  world.running = build;
  try {
    const result = definition.factory(definition.owner.view(place, build));
    if (!definition.isAsync) return succeed(result);
    build.promise = result
      .then(succeed)
      .catch(fail)
      .finally(() => endLookup(build));
  } catch (error) {
    fail(error);
  } finally {
    world.running = running;
    if (!definition.isAsync) endLookup(build);
  }
}
