// Start in the reference.
import { rollBack } from './disposal.js';
import { failure } from './failure.js';
import { checkHealth, wait } from './waits.js';

const definitionsIn = (container) =>
  [...container.definitions.values()].flatMap((each) => (each.namespace ? definitionsIn(each.namespace) : each));

export const isEager = ({ eager, isAsync, model }) => eager ?? (isAsync && model === 'singleton');

const isCachedIn = (home, { place, keeper, definition }) =>
  keeper && place.home === home && definition.model !== 'value';

export async function start(home, { parallel, timeout, signal }) {
  const { world } = home;
  const eager = definitionsIn(home).filter(isEager);
  const stop = new AbortController();
  const limits = { timeout, signal: stop.signal };
  const attempt = { home, beganAt: ++world.clock, roots: new Set(), checked: new Set() };
  const builtSince = () =>
    world.builds
      .filter((each) => isCachedIn(home, each) && each.status === 'ready' && each.endedAt > attempt.beganAt)
      .sort((a, b) => a.endedAt - b.endedAt);

  async function build(definition) {
    const { owner, name, isAsync } = definition;
    const next = world.builds.length;
    let pending;
    try {
      pending = owner.view(owner.place)[isAsync ? 'resolve' : 'get'](name);
    } finally {
      attempt.roots.add(world.builds[next]);
    }
    if (isAsync) await wait(owner.slots.get(definition) ?? { definition }, pending, limits);
    await checkBuilt();
  }

  async function checkBuilt() {
    for (let each; (each = builtSince().find((built) => !attempt.checked.has(built)));) {
      attempt.checked.add(each);
      if (each.definition.healthCheck) await checkHealth(each, limits);
    }
  }

  // Two starts may wake in either order.
  if ([...world.starts].some((other) => other.home.place.chain.at(-1) === home.place.chain.at(-1))) {
    world.isUnspecified = true;
  }
  world.starts.add(attempt);
  signal?.addEventListener('abort', () => stop.abort(failure('BUILD_FAILED')));
  try {
    const together = parallel ? eager.filter(({ isAsync }) => isAsync) : [];
    // Needle's `config` is async too. It is ready at once, and then what the others have built so far is checked.
    const hasConfig = home.definitions.get('config')?.model === 'singleton';
    if (together.length) await Promise.all([...together.map(build), hasConfig && checkBuilt()]);
    for (const each of eager.toSorted((a, b) => !a.isAsync - !b.isAsync)) {
      if (!together.includes(each)) await build(each);
    }
  } catch (error) {
    stop.abort(error);
    undo(attempt, builtSince(), signal?.aborted);
    throw error;
  } finally {
    world.starts.delete(attempt);
  }
}

/** A failed start disposes what it built, and gives up what it is building. */
function undo({ home, roots, beganAt }, built, isAborted) {
  const { world } = home;
  const isOurs = (build) => build && (roots.has(build) || isOurs(build.asker));
  const building = world.builds.filter(({ place, status }) => place.home === home && status === 'building');
  const stoppable = building.filter(({ keeper, attachment }) => keeper || attachment);
  const prototypes = world.builds.filter(
    ({ place, keeper, attachment, definition, status, endedAt }) =>
      place.home === home && !keeper && attachment && definition.isAsync && status === 'ready' && endedAt > beganAt,
  );
  // The fate of what others built meanwhile is open, and so is that of a build which cannot hear the signal.
  if (![...built, ...stoppable, ...prototypes].every(isOurs)) world.isUnspecified = true;
  if (isAborted && stoppable.some(({ attachment }) => !attachment)) world.isUnspecified = true;
  rollBack([...stoppable, ...built, ...prototypes]);
}
