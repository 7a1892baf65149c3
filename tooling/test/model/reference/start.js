// Start in the reference.
import { rollBack } from './disposal.js';
import { failure } from './failure.js';
import { activate } from './hooks.js';
import { checkHealth, wait } from './waits.js';

const definitionsIn = (container) =>
  [...container.definitions.values()].flatMap((each) => (each.namespace ? definitionsIn(each.namespace) : each));

export const isEager = ({ eager, isAsync, model }) => eager ?? (isAsync && model === 'singleton');

/** A start joins one that is under way in its registry, and shares its failure. Then it builds what is left. */
export async function start(home, { parallel, timeout, signal }) {
  const stop = new AbortController();
  signal?.addEventListener('abort', () => stop.abort(failure('BUILD_FAILED')));
  while (home.start) await join(home.start, timeout, stop.signal);
  if (home.isClosed) throw failure('DISPOSED');
  const attempt = { home, stop, limits: { timeout, signal: stop.signal }, checked: new Set(), since: home.world.clock };
  home.world.starts.add((home.start = attempt));
  await (attempt.outcome = buildAll(attempt, parallel, signal));
}

function join({ home, limits, outcome }, timeout, signal) {
  const { waits, now } = home.world;
  if (timeout && !limits.timeout) {
    limits.timeout = timeout;
    for (const each of waits) {
      const isBelow = each.build.definition.owner.place.chain.includes(home);
      if (isBelow && each.timeout === Infinity && !each.build.refresh) Object.assign(each, { timeout, since: now });
    }
  }
  return Promise.race([
    outcome,
    new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason))),
  ]);
}

async function buildAll(attempt, parallel, signal) {
  const { home, limits, stop, checked } = attempt;
  const { world } = home;
  const eager = definitionsIn(home).filter(isEager);
  const owned = () => world.builds.filter((each) => each.start === attempt);
  const built = () =>
    owned()
      .filter((each) => each.keeper && each.status === 'ready')
      .sort((a, b) => a.endedAt - b.endedAt);

  async function build({ owner, name }) {
    const definition = owner.definitions.get(name);
    if (!isEager(definition)) return;
    const { isAsync } = definition;
    stop.signal.throwIfAborted();
    const pending = owner.view(owner.place)[isAsync ? 'resolve' : 'get'](name);
    if (isAsync) await wait(owner.slots.get(definition) ?? { definition }, pending, limits);
    await checkBuilt();
  }

  async function checkBuilt() {
    for (let each; (each = built().find((one) => !checked.has(one)));) {
      checked.add(each);
      if (each.definition.healthCheck) await checkHealth(each, limits);
    }
  }

  try {
    const together = parallel ? eager.filter(({ isAsync }) => isAsync) : [];
    // Needle's `config` is async too. It is ready at once, and then what the others have built so far is checked.
    const hasConfig = home.definitions.get('config')?.model === 'singleton';
    if (together.length) await Promise.all([...together.map(build), hasConfig && checkBuilt()]);
    for (const each of eager.toSorted((a, b) => !a.isAsync - !b.isAsync)) {
      if (!together.includes(each)) await build(each);
    }
    const builds = owned();
    for (const each of builds) each.start = undefined;
    activate(builds);
  } catch (error) {
    stop.abort(error);
    // Of two deadlines at one instant either may come first, and a refresh tries again after a failed start.
    if (error.code === 'TIMEOUT' && world.refreshTimedOutAt === world.now) world.isUnspecified = true;
    undo(attempt, owned(), signal?.aborted);
    throw error;
  } finally {
    world.starts.delete(attempt);
    home.start = undefined;
  }
}

/** A failed start disposes what it owns and all that holds that, in any container. A start that loses a build fails too. */
function undo(attempt, owned, isAborted) {
  const { world } = attempt.home;
  const isOpen = ({ status, definition }) => ['building', 'ready'].includes(status) && definition.model !== 'value';
  const lost = new Set(owned.filter((each) => isOpen(each) && (each.keeper || each.attachment)));
  // The fate of a build that cannot hear the signal is open.
  if (isAborted && [...lost].some((each) => each.status === 'building' && !each.attachment)) world.isUnspecified = true;
  // A disposal under way may or may not have reached a build by now, and so may or may not leave its holders to this.
  const isHeld = (build) => world.builds.some((each) => isOpen(each) && !lost.has(each) && each.uses.has(build));
  if (attempt.home.isClosed && owned.some(isHeld)) world.isUnspecified = true;
  for (const gone of lost) for (const each of world.builds) if (isOpen(each) && each.uses.has(gone)) lost.add(each);
  // Open scopes are only counted, so Needle knows an earlier build in one only if that takes what the start owns.
  const isUnknown = ({ keeper, status, endedAt, uses }) =>
    keeper?.kind === 'scope' && status === 'ready' && endedAt <= attempt.since && !owned.some((each) => uses.has(each));
  if ([...lost].some(isUnknown)) world.isUnspecified = true;
  for (const other of world.starts) {
    const isAwaited = (each) =>
      [...world.waits].some(({ build, signal }) => build === each && signal === other.stop.signal);
    if ([...lost].some((each) => each.start === other || isAwaited(each))) other.stop.abort(failure('DISPOSED'));
  }
  for (const rebuild of world.rebuilds) rebuild.hasConflict = true;
  for (const each of owned) each.start = undefined;
  rollBack([...lost, ...owned.filter(({ status }) => status === 'failed')]);
}
