import { type Instance, readyInstance, unlist } from '../model/instance.js';
import { holdUp } from './containers.js';
import { asCleanUpOf, disposeAll } from './disposal.js';

/** Runs `disposal`, which clears up after `error`. If that fails too, the error carries its failure. */
export const clearUpAfter = (error: unknown, disposal: Promise<void>): Promise<unknown> =>
  disposal.catch((disposalError: unknown) => Object.assign(error as object, { disposalError }));

/** Fires the signal of a factory that has failed with `error`, and runs its clean-ups. Returns their end, if it has any. */
export function release(instance: Instance, error: unknown): Promise<unknown> | undefined {
  const { point, state, attachment } = instance;
  if (attachment === undefined || instance.disposal !== undefined) return instance.disposal;
  // A deferred service stays, and its next use runs the factory again.
  instance.attachment = undefined;
  if (instance.status !== 'ready' || !instance.slot) unlist(instance);
  attachment.controller?.abort(error);
  const cleanUps = clearUpAfter(error, disposeAll([readyInstance(point, { state, attachment })]));
  return holdUp(state, asCleanUpOf(instance, cleanUps));
}
