import { Container, type Plugin, type ServicePoint } from '@needle/core';
import { keepRegistration, pointsOf } from '@needle/core/plugin';
import { refresh, unregister } from '@needle/refresh';
import { contentsOf } from './comparing/contents.js';
import { optionsOf } from './comparing/parts.js';
import { Snapshot } from './comparing/snapshot.js';
import { TopLevel } from './comparing/top-level.js';
import type { Program } from './loading/program.js';

/** The module's `registerServices`. */
export type Hook = (container: Container) => unknown;

/** Thrown for a change that a running registry cannot take. The message says why. */
export class RestartNeeded extends Error {
  readonly needsRestart = true;
}

/** A build or a health check that takes longer refuses its save, unless the wiring installs `refresh` itself. */
const TIMEOUT = 30_000;

/** The `use` of every container, which the registry's own hides while the wiring runs. */
const plainUse = (registry: Container, plugin: unknown): Container =>
  Reflect.apply(Container.prototype.use, registry, [plugin]) as Container;

/** Each point under a label that is the same in every run of the wiring, even if its name is a new symbol. */
function labelled(registry: Container): Map<string, ServicePoint> {
  const points = new Map<string, ServicePoint>();
  for (const point of pointsOf(registry)) {
    let label = `${point.container.fullName} ${typeof point.name} ${String(point.name)}`;
    while (points.has(label)) label += "'";
    points.set(label, point);
  }
  return points;
}

/** The name in the registry itself under which a point is found. */
function outermostName(point: ServicePoint): string {
  let { container } = point;
  while (container.parent?.parent) container = container.parent;
  return container.parent ? container.name! : String(point.name);
}

/** One run of `registerServices`, and what it registered. */
export class Wiring {
  /** The keys of the top-level variables that the run changed. The next run must start from new ones. */
  touched: string[] = [];
  readonly #registry: Container;
  readonly #topLevel: TopLevel;
  readonly #snapshot: Snapshot;
  /** The named plugins that it asked for, by label. */
  readonly #plugins = new Set<string>();
  /** The names of the services that core and those plugins registered. They stay for the life of the registry. */
  readonly #fixed: Set<string>;
  /** The registrations that are in service. */
  #points = new Map<string, ServicePoint>();

  private constructor(registry: Container, program: Program, before: Wiring | undefined) {
    this.#registry = registry;
    this.#topLevel = new TopLevel(program);
    this.#snapshot = new Snapshot(this.#topLevel, before && before.#snapshot);
    this.#fixed = before ? before.#fixed : new Set(pointsOf(registry).map(outermostName));
  }

  /** Fills a new registry. */
  static async first(registry: Container, program: Program, hook: Hook): Promise<Wiring> {
    const wiring = new Wiring(registry, program, undefined);
    const originals = new Map<ServicePoint, number>();
    const noteOriginals = (points: ServicePoint[]): void => {
      for (const point of points) {
        wiring.#fixed.add(outermostName(point));
        originals.set(point, point.pipeline.elements.length);
      }
    };
    const install = (plugin: Plugin): void => {
      const known = new Set(pointsOf(registry));
      plainUse(registry, plugin);
      noteOriginals(pointsOf(registry).filter((point) => !known.has(point)));
    };
    noteOriginals(pointsOf(registry));
    await wiring.#run(hook, install);
    install(
      wiring.#plugins.has('refresh') ? refresh() : { ...refresh({ timeout: TIMEOUT }), pluginOptions: undefined },
    );
    wiring.#record(originals);
    return wiring;
  }

  /** Runs a new version of the wiring inside `redefine`, and puts back each registration that has not changed. */
  async next(program: Program, hook: Hook): Promise<Wiring> {
    const registry = this.#registry;
    const wiring = new Wiring(registry, program, this);
    const originals = new Map(pointsOf(registry).map((point) => [point, point.pipeline.elements.length]));
    // The wiring must find what it finds in a new process, where it may ask `knows` before it registers.
    for (const point of originals.keys()) {
      if (!point.container.parent && !this.#fixed.has(String(point.name))) unregister(registry, point.name as string);
    }
    await wiring.#run(hook, ({ pluginName }) => {
      if (!this.#plugins.has(pluginName!)) throw new RestartNeeded(`the plugin "${pluginName}" is new`);
    });
    wiring.#record(originals);

    const changed = wiring.#snapshot.changes();
    for (const name of this.#plugins) {
      if (changed.has(name))
        throw new RestartNeeded(`the plugin "${name}" ${wiring.#plugins.has(name) ? 'has changed' : 'has gone'}`);
    }
    for (const [label, point] of wiring.#points) {
      const earlier = this.#points.get(label);
      if (changed.has(label) && this.#fixed.has(outermostName(point))) {
        throw new RestartNeeded(`the wiring changes "${point.fullName}", which belongs to a plugin`);
      }
      if (changed.has(label) || point === earlier || point.kind === 'namespace') continue;
      if (point.name !== earlier!.name) unregister(point.container, point.name as string);
      keepRegistration(earlier!);
      wiring.#points.set(label, earlier!);
    }
    return wiring;
  }

  /** Calls the hook. A named plugin is recorded, to be compared like a registration, and then given to `install`. */
  async #run(hook: Hook, install: (plugin: Plugin) => void): Promise<void> {
    const registry = this.#registry;
    let isInPlugin = false;

    const use = (plugin: Plugin & { register_services?: Hook }): Container => {
      const { pluginName, pluginOptions, requires } = plugin ?? {};
      if (isInPlugin || (!pluginName && !requires?.length)) return plainUse(registry, plugin);
      if (!pluginName) {
        for (const required of requires!) use(required as Plugin);
        return plainUse(registry, {
          registerServices: (plugin.registerServices ?? plugin.register_services)?.bind(plugin),
        });
      }
      if (this.#plugins.has(pluginName)) return pluginOptions === undefined ? registry : plainUse(registry, plugin);
      this.#plugins.add(pluginName);
      // In logging() and spans(), this option names services.
      this.#snapshot.add(pluginName, [plugin], contentsOf([(pluginOptions as { trace?: unknown } | undefined)?.trace]));
      this.#snapshot.trust(contentsOf([pluginOptions]));
      isInPlugin = true;
      try {
        install(plugin);
      } finally {
        isInPlugin = false;
      }
      return registry;
    };

    const touched = this.#topLevel.watch();
    Object.defineProperty(registry, 'use', { value: use, configurable: true });
    try {
      await hook(registry);
      // Filling a namespace runs its block, which is part of the wiring.
      pointsOf(registry, { fill: true });
    } finally {
      Reflect.deleteProperty(registry, 'use');
    }
    this.touched = touched();
  }

  /** `originals` has the points that were there before the wiring could change them, with their numbers of elements. */
  #record(originals: Map<ServicePoint, number>): void {
    this.#points = labelled(this.#registry);
    this.#snapshot.noteTopLevel();
    for (const [label, point] of this.#points) this.#snapshot.standIn(point, label);
    for (const [label, point] of this.#points) {
      const { name, kind, factory, isAsync, options, pipeline } = point as ServicePoint & { factory: unknown };
      const isUntouched =
        this.#fixed.has(outermostName(point)) &&
        (originals.get(point) ?? (point.container.parent && pipeline.elements.length)) === pipeline.elements.length;
      const parts = [name, kind, isAsync, factory, ...optionsOf(options), ...pipeline.elements];
      this.#snapshot.add(label, isUntouched || kind === 'namespace' ? [kind] : parts);
    }
  }
}
