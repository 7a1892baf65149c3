import { type NeedleError, ready, type ServicePoint } from '@needle/core';
import { watchLookup } from '@needle/core/plugin';
import { closeLater, type Place } from './places.js';
import { isSame } from './same.js';
import { KEEP_FAILURE, KEEP_UNCOMMITTED, later } from './timers.js';

// A component that suspends or throws loses its state, and React renders it again. The container caches neither a
// failure nor a prototype, so without a record outside the component each of those renders would run the factory.

/** A service, and a function that a mounted component calls to hear when that is out of date. */
type Found = [value: unknown, subscribe: (listener: () => void) => () => void];

/**
 * A lookup that could not return at once. It returns the service, or throws a promise or the factory's error. `line` is
 * that of the place where it is repeated.
 */
type Attempt = (line: Place[]) => Found;

const attemptsOf = new WeakMap<object, Map<unknown[], Attempt>>();

/** Looks a service up for a render in `place`. `home` is that place, or the point if every scope gets one instance. */
export const lookUp = (place: Place, point: ServicePoint, args: [], home: Place | ServicePoint): Found => {
  const attempts = attemptsOf.get(home) ?? new Map<unknown[], Attempt>();
  const key = [point, args];
  for (const [other, attempt] of attempts) if (isSame(other, key)) return attempt(place.line);

  const subscribe = watchLookup(point);
  const forget = (): unknown => attempts.delete(key);
  const found = (value: unknown): Found => [value, (listener) => (forget(), subscribe(value, listener))];
  const fail = (error: unknown): void => {
    attempts.set(key, () => {
      throw error;
    });
    later(forget, KEEP_FAILURE);
  };

  try {
    return found(home.container.get(point.name, ...args));
  } catch (error) {
    attemptsOf.set(home, attempts);
    if ((error as NeedleError | undefined)?.code === 'NOT_READY') {
      const build = ready(home.container, point.name, ...args).then((value) => {
        attempts.set(key, () => found(value));
        if (point.pipeline.lifetime) forget();
        else later(forget, KEEP_UNCOMMITTED);
      }, fail);
      attempts.set(key, (line) => {
        for (const each of line) void closeLater(each, build);
        throw build;
      });
    } else fail(error);
    return lookUp(place, point, args, home);
  }
};
