import { instancesInside } from '../disposal/disposers.js';
import { dependenciesFirst } from '../graph/order.js';
import { type Instance, isOver, listedIn } from '../model/instance.js';
import type { Point } from '../model/point.js';
import { runtime, stack } from '../model/runtime.js';
import { lineage, type State } from '../model/state.js';
import { type Closer, type HookRunner, isCommitted, Status, type TransactionRecord, type Tree } from '../model/tree.js';
import { atEndOfBuild, atEndOfFrame, attach } from './clean-ups.js';
import { type Hook, hooksOf, inTurn, type Pending, report, ServiceHooks, type WithHooks } from './service-hooks.js';

/** The instances and all that they use, each after its dependencies. The search ends at what `isKnown` accepts. */
function withDependencies(instances: Instance[], isKnown?: (instance: Instance) => boolean): Instance[] {
  const found = new Set(instances);
  for (const { dependencies } of found) for (const each of dependencies) if (!isKnown?.(each)) found.add(each);
  return dependenciesFirst(found);
}

/** The services that a service may reach through its `live` proxies. */
function followedBy(point: Point): Set<Point> {
  const found = new Set(point.follows);
  for (const { uses = [], follows = [] } of found) for (const each of [...uses, ...follows]) found.add(each);
  return found;
}

const withInner = (instances: Instance[]): Instance[] =>
  instances.flatMap((each) => [each, ...withInner(instancesInside(each))]);

const isUnderWay = (instance: Instance): boolean => instance.constructing && !isOver(instance);

const mayStart = (instance: Instance): boolean =>
  !isOver(instance) && !instance.constructing && !instance.isRetired && isCommitted(instance.transaction);

/** Decides when, and in which order, the hooks of one tree run. */
export class Runner implements HookRunner {
  /** The containers that are shutting down. A start or a refresh puts nothing more into service there. */
  readonly stopped = new WeakSet<State>();
  /** The instances that start when a lookup ends, under that lookup's build or, for a synchronous prototype, its service. */
  readonly #byLookup = new WeakMap<Instance | Point, Set<Instance>>();
  /** The instances whose dependencies have all had their turn. */
  readonly #settled = new WeakSet<Instance>();
  readonly #startingByValue = new Map<unknown, Pending>();
  #latest: { at: number; pending: Pending } | undefined;

  add(instance: Instance, hook: Hook): void {
    ((attach(instance) as WithHooks).hooks ??= new ServiceHooks(instance)).waiting.push(hook);
    this.#schedule(instance, hook.node);
  }

  /** Has an instance start when the outermost lookup around `node` ends, unless a transaction owns it by then. */
  #schedule(instance: Instance, node: Instance): void {
    const { tree } = instance.state;
    const building: Instance[] = [];
    let origin: Instance | undefined = node;
    // A prototype that the instance holds may come from another tree.
    const isOurs = (each: Instance): boolean => (each.holder ?? each).state.tree === tree;
    for (; origin && isUnderWay(origin) && isOurs(origin); origin = origin.asker) building.push(origin);
    const build = building.findLast(({ point }) => point.isAsync);
    const isRunning = (frame?: Point): boolean =>
      frame?.owner.tree === tree && (frame.buildingIn !== 0 || building.some(({ point }) => point === frame));
    const depth = stack.findIndex(isRunning) + 1;
    const frame = stack[depth - 1];
    // Only a prototype is known by its frame. That of a cached service may belong to an earlier instance's lookup.
    const outermost = frame?.buildingIn === 0 ? building.at(-1) : undefined;
    const lookup = build ?? outermost ?? frame;
    if (!lookup) return void this.#startAll([instance]);
    if (this.#byLookup.get(lookup)?.add(instance)) return;

    const due = new Set([instance]);
    const startDue = (): Pending => {
      this.#byLookup.delete(lookup);
      // A build that nobody awaited outlasts the lookup that began it.
      for (const each of due) {
        const unfinished = hooksOf(each)
          ?.waiting.map((hook) => hook.node)
          .concat(each)
          .find(isUnderWay);
        if (unfinished) this.#schedule(each, unfinished);
      }
      // A hook that made this lookup may be waiting for it.
      return this.#startAll([...due], undefined, origin);
    };
    this.#byLookup.set(lookup, due);
    const startNow = (): void => void (this.#latest = { pending: startDue(), at: ++runtime.clock });
    if (build) (build.progress ??= {}).onEnd = startDue;
    else if (outermost) atEndOfBuild(outermost.point, () => !outermost.constructing, startNow);
    else atEndOfFrame(depth, startNow);
  }

  whenStarted(value: unknown, since: number, asker: Instance | undefined): Pending {
    const latest = this.#latest;
    const starting =
      latest && latest.at > since ? latest.pending : asker ? undefined : this.#startingByValue.get(value);
    return starting && Promise.all([value, starting]).then(([result]) => result);
  }

  stopIn(state: State, closer: Closer): Pending {
    const { builtAt } = state.home;
    if ((closer.stoppedAt ?? 0) >= builtAt) return undefined;
    closer.stoppedAt = builtAt;
    // What is built during a wait may hold those whose turn is still to come. They are left to the next call.
    return this.stop(listedIn(state), closer, () => state.home.builtAt > builtAt);
  }

  start(transaction: TransactionRecord): Pending {
    return this.#startAll([...transaction.builds].filter(hooksOf), transaction);
  }

  /** Starts instances one after another, dependencies first. A failure rejects only if it can still undo a start. */
  #startAll(instances: Instance[], transaction?: TransactionRecord, origin?: Instance): Pending {
    // A child registry that outlives its parent is on its own.
    const isShuttingDown = ({ state }: Instance): boolean =>
      lineage(state).some(({ own }) => !own.life.closed && (own.life.ended ?? this.stopped.has(own)));
    const ordered = withDependencies(instances.filter(mayStart), (each) => each === origin || this.#settled.has(each));

    // A rollback that is under way will close these, and what they hold may never have started.
    const doomed = new Set<Instance>();
    const isDoomed = (each: Instance): boolean =>
      (each.status === 'ready' && !!each.isRetired && each.transaction?.status === Status.Undone) ||
      (doomed.size > 0 && each.dependencies.some((used) => doomed.has(used)));
    return inTurn(ordered, (instance) => {
      const hooks = hooksOf(instance);
      if (isDoomed(instance)) return void doomed.add(instance);
      if (!mayStart(instance) || (transaction && isShuttingDown(instance))) return undefined;
      if (!hooks) return void this.#settled.add(instance);
      const isFatal = !!transaction && !transaction.isStaged && instance.transaction === transaction;
      const onError = (error: unknown): void => void (isFatal || report(instance, error));
      const end = (): undefined => {
        this.#startingByValue.delete(instance.value);
        if (isFatal && hooks.failure) throw hooks.failure.error;
        this.#settled.add(instance);
      };
      const starting = hooks.failure ? undefined : hooks.start(onError);
      if (!starting) return end();
      this.#startingByValue.set(instance.value, starting);
      const giveUp = (error: unknown): void => onError((hooks.failure = { error }).error);
      return (transaction?.wait(instance, starting).catch(giveUp) ?? starting).then(end);
    });
  }

  /** Calls the stop hooks of instances that a swap has retired, dependents first, and waits for none. */
  retire(instances: Instance[]): Instance[] {
    const hooked = new Set(withInner(instances).filter(hooksOf));
    for (const each of withDependencies([...hooked]).reverse()) {
      if (hooked.has(each)) void hooksOf(each)!.stop((error) => report(each, error));
    }
    return [...hooked];
  }

  /** Each instance stops once its dependents have. Unrelated ones stop together, so that no worker waits for another's jobs. */
  stop(instances: Instance[], closer: Closer, isOutdated?: () => boolean): Pending {
    const due = new Set(
      withInner(instances).filter((each) => hooksOf(each) && (!hooksOf(each)!.isLeaving || hooksOf(each)!.stopping)),
    );
    const dependents = new Map<Instance | Point, Pending>();
    const all: Promise<unknown>[] = [];
    const stopOne = (instance: Instance): Pending => {
      const hooks = hooksOf(instance);
      const stopping = hooks?.stop((error) => closer.fail(instance, error));
      return stopping && closer.wait(instance, stopping).then(() => (hooks!.stopping = undefined));
    };
    for (const each of due.size > 1 ? withDependencies([...due]).reverse() : due) {
      const before = [each, each.point].flatMap((key) => dependents.get(key) ?? []);
      const step = (): Pending => (due.has(each) ? stopOne(each) : undefined);
      const stopped = before.length ? Promise.all(before).then(() => isOutdated?.() || step()) : step();
      if (!stopped) continue;
      all.push(stopped);
      for (const used of [...each.dependencies, ...followedBy(each.point)]) {
        dependents.set(used, Promise.all([dependents.get(used) ?? stopped, stopped]));
      }
    }
    return all.length ? Promise.all(all) : undefined;
  }
}

export const runnerOf = (tree: Tree): Runner => (tree.hooks ??= new Runner()) as Runner;
