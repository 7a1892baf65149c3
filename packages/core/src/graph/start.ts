import { lookup, lookupOrWait } from '../container/lookup.js';
import { filledPoints, type Point } from '../container/point.js';
import { isWithin, STATE, type State, type View } from '../container/state.js';
import { buildError, disposedError } from '../errors.js';
import { runtime } from '../runtime.js';
import { disposeAll } from './dispose.js';
import type { Instance } from './instance.js';

/** The points of a container, each namespace followed by its own. Namespaces are filled on the way. */
export function pointsBelow(state: State): Point[] {
  return [...(state.points?.values() ?? [])].flatMap((point) =>
    point.kind === 'namespace' && point.pipeline.lifetime && !point.isParameterized
      ? [point, ...pointsBelow((lookup(state.container, point) as View)[STATE])]
      : point,
  );
}

/** Async services that exist once per container are eager unless they say otherwise. */
export const isEager = (point: Point): boolean =>
  (point.options.eager as boolean | undefined) ??
  (point.isAsync && !point.shortLived && !point.isParameterized && !!point.pipeline.lifetime);

/** Builds under way that hold one of `doomed` can be of no use. Each leaves its slot, and is disposed when it lands. */
function giveUpBuildsOn(doomed: Instance[], state: State): void {
  const building = filledPoints(state).flatMap(({ instance }) => (instance?.status === 'building' ? instance : []));
  const lost = new Set(doomed);
  for (const gone of lost) {
    for (const instance of building) {
      if (lost.has(instance) || !instance.dependencies.includes(gone)) continue;
      lost.add(instance);
      instance.slot!.instance = undefined;
      instance.promise?.then(() => disposeAll([instance])).catch(() => {});
    }
  }
}

export async function start(state: State, signal?: AbortSignal): Promise<void> {
  // What an earlier start is still closing is in its slot until then, and must not be taken for started.
  if (state.lateUndo) await state.lateUndo;
  if (state.closed) throw disposedError({ fullName: 'start()' });
  const began = (state.startedAt = ++runtime.clock);
  const eager = pointsBelow(state).filter(isEager);

  /** Disposes what was built since the start, and empties its slots so that another start can succeed. */
  const undo = async (): Promise<void> => {
    const built = state.home.instances.filter((each) => each.time > began && isWithin(each.state, state));
    giveUpBuildsOn(built, state);
    try {
      await disposeAll(built);
    } finally {
      for (const { slot } of built) if (slot!.instance?.status === 'disposed') slot!.instance = undefined;
    }
  };

  let abort!: () => void;
  const aborted = new Promise<void>((resolve) => (abort = resolve));
  signal?.addEventListener('abort', abort);
  for (const point of [...eager.filter((each) => each.isAsync), ...eager.filter((each) => !each.isAsync)]) {
    try {
      signal?.throwIfAborted();
      const pending = lookupOrWait(point.container, point);
      if (point.isAsync) await Promise.race([pending, aborted]);
      signal?.throwIfAborted();
    } catch (cause) {
      signal?.removeEventListener('abort', abort);
      const error = buildError(cause, [point]) as Error;
      // A build that the signal overtook is disposed when it lands, unless a later start has taken it over.
      const overtaken = point.instance?.status === 'building' && point.instance;
      const undoLate = (): void => {
        if (state.startedAt === began) state.lateUndo = undo().catch(() => {});
      };
      if (overtaken) overtaken.promise!.then(undoLate, undoLate);
      await undo().catch((disposalError: unknown) => Object.assign(error, { disposalError }));
      throw error;
    }
  }
  signal?.removeEventListener('abort', abort);
}
