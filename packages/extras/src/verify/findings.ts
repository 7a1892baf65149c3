import type { ServicePoint } from '@needle/core';
import { identityOf } from './faults.js';
import { standIn, StandInUsed } from './stand-in.js';
import type { Fault } from './types.js';

/** What one verification has learned. It tells faults from the failures that merely follow from a stand-in. */
export class Findings {
  /** The eager services are being built, as `start()` would build them. */
  isStarting = true;
  /** Why a service's factory could not be run to its end, by full name. */
  readonly unchecked = new Map<string, string>();
  readonly #faults = new Map<string, Fault>();
  readonly #standIns = new Set<string>();
  readonly #uses = new Map<string, ServicePoint[]>();

  get faults(): Fault[] {
    return [...this.#faults.values()];
  }

  noteEdge(from: ServicePoint, to: ServicePoint): void {
    if (!this.#uses.get(from.fullName)?.push(to)) this.#uses.set(from.fullName, [to]);
  }

  standInFor(fullName: string): object {
    this.#standIns.add(fullName);
    return standIn(fullName);
  }

  /** Files what stopped the factory of the service `asker`. Tells whether it is a fault. */
  report(fault: Fault, asker: string): boolean {
    if (this.#faults.has(identityOf(fault))) return true;
    const excuse = this.#excuse(fault, asker);
    if (excuse === undefined) this.#faults.set(identityOf(fault), fault);
    else if (!this.unchecked.has(asker)) this.unchecked.set(asker, excuse);
    return excuse === undefined;
  }

  #excuse({ code, path, cause, message }: Fault, asker: string): string | undefined {
    const last = path.at(-1)!;
    if (code === 'NOT_READY') {
      // Once it has started, the application may resolve a cached service before it asks for this one.
      const isCached = this.#uses.get(asker)?.find((point) => point.fullName === last)?.pipeline.lifetime;
      return isCached && !this.isStarting ? `It needs "${last}" to have been resolved.` : undefined;
    }
    if (code !== 'BUILD_FAILED') return undefined;
    if (cause instanceof StandInUsed) return `It needs a real "${cause.fullName}".`;
    const suspect = this.#standInBelow(last);
    return suspect === undefined ? undefined : `It may need a real "${suspect}". ${message}`;
  }

  /** A service that `fullName` depends on, however indirectly, and for which a stand-in has been handed out. */
  #standInBelow(fullName: string): string | undefined {
    const reached = new Set([fullName]);
    for (const each of reached) {
      if (each !== fullName && this.#standIns.has(each)) return each;
      for (const point of this.#uses.get(each) ?? []) reached.add(point.fullName);
    }
    return undefined;
  }
}
