import type { Container, ServicePoint } from '@needle/core';
import { absenceOf, isNamespace, on, type ServiceInstance } from '@needle/core/plugin';
import { sourceStatusesOf } from '@needle/internal';
import type { Operation, Refresh } from '../page/snapshot.js';
import { now } from './clock.js';
import { failuresIn, instancesSeenFrom } from './failures.js';
import { type TimedBuild, Timeline } from './timeline.js';

const MOST_REFRESHES = 20;
const MOST_REMOVALS = 100;

/** What a registry has built, and how its start and its latest refreshes went. It keeps no value of a service. */
export class History {
  start: Operation | undefined;
  /** The builds up to the end of a start that succeeds. */
  startUp = new Timeline();
  /** How long each service's latest build took. */
  readonly buildTimes = new Map<string, number>();
  readonly refreshes: Refresh[] = [];
  /** When a refresh last removed each service, the oldest first. */
  readonly removals = new Map<string, number>();

  readonly #registry: Container;
  /** One build of a service is timed at a time, however many keys a multiton is building. */
  readonly #building = new Map<ServicePoint, { instance: ServiceInstance; build: TimedBuild }>();
  /** For each operation under way, the instances begun since. A failure may quote one that it then drops. */
  readonly #recent = new Set<ServiceInstance[]>();

  constructor(registry: Container) {
    this.#registry = registry;
    // A refresh runs where its plugin is, which may be above this registry.
    const { root } = registry;
    on(root, 'instanceAdded', (instance) => this.#begin(instance));
    on(root, 'instanceRemoved', (instance) => this.#end(instance));
    on(root, 'absent', (instance) => this.#end(instance));
    on(root, 'built', (point) => {
      const instance = this.#building.get(point)?.instance;
      if (instance?.status === 'ready') this.#end(instance);
    });
    on(root, 'edgeAdded', (from, to) => {
      if (!this.#hasStarted && this.#building.has(from)) this.startUp.addLookup(from.fullName, to.fullName);
    });
    on(root, 'operation', (operation) => {
      const { kind, container, run } = operation;
      if (kind === 'start' && container === registry) operation.run = () => this.#start(run);
      if (kind === 'refresh' && (registry.descendsFrom(container) || this.#owns(container))) {
        operation.run = () => this.#refresh(run);
      }
    });
  }

  get #hasStarted(): boolean {
    return this.start?.ms !== undefined && !this.start.failure;
  }

  /** The listeners also hear child registries, and are copied to forks. */
  #owns(container: Container): boolean {
    return container === this.#registry || (isNamespace(container) && this.#owns(container.parent!));
  }

  #begin(instance: ServiceInstance): void {
    const { point } = instance;
    for (const instances of this.#recent) instances.push(instance);
    if (point.kind !== 'factory' || point.options.builtIn || !this.#owns(point.container)) return;
    if (this.#building.get(point)?.instance.status === 'building') return;
    const build = { fullName: point.fullName, at: now() };
    this.#building.set(point, { instance, build });
    if (!this.#hasStarted) this.startUp.add(build);
  }

  #end(ended: ServiceInstance): void {
    const { instance, build } = this.#building.get(ended.point) ?? {};
    if (!build || instance !== ended) return;
    this.#building.delete(ended.point);
    build.ms = now() - build.at;
    if (ended.status === 'ready') this.buildTimes.set(build.fullName, build.ms);
    else build[absenceOf(ended) ? 'absent' : 'failed'] = true;
  }

  #start(run: () => Promise<unknown>): Promise<unknown> {
    if (this.start && !this.start.failure) return run();
    if (this.start) this.startUp = new Timeline();
    return this.#follow((this.start = { at: now() }), run, []);
  }

  async #refresh(run: () => Promise<unknown>): Promise<unknown> {
    const refresh: Refresh = { at: now() };
    this.refreshes.unshift(refresh);
    this.refreshes.splice(MOST_REFRESHES);
    const instances: ServiceInstance[] = [];
    try {
      const result = await this.#follow(refresh, run, instances);
      const { rebuilt = [], kept = [], removed = [] } = Object(result) as Refresh;
      Object.assign(refresh, { rebuilt: [...rebuilt], kept: [...kept], removed: [...removed] });
      for (const name of [...rebuilt, ...removed]) this.removals.delete(name);
      for (const name of removed) this.removals.set(name, refresh.at);
      for (const name of [...this.removals.keys()].slice(0, -MOST_REMOVALS)) this.removals.delete(name);
      return result;
    } catch (error) {
      const involved = new Set([refresh.failure!.path[0], ...instances.map(({ point }) => point.fullName)]);
      const sources = sourceStatusesOf(instancesSeenFrom(this.#registry));
      refresh.source = sources.find(({ service }) => involved.has(service))?.service;
      throw error;
    }
  }

  /** Runs an operation, and collects the instances that are begun meanwhile in `instances`. */
  async #follow(operation: Operation, run: () => Promise<unknown>, instances: ServiceInstance[]): Promise<unknown> {
    this.#recent.add(instances);
    try {
      return await run();
    } catch (error) {
      operation.failure = failuresIn(this.#registry, instances)(error);
      throw error;
    } finally {
      operation.ms = now() - operation.at;
      this.#recent.delete(instances);
    }
  }
}
