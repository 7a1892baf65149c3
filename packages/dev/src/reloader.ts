import { type Container, createRegistry, NeedleError } from '@needle/core';
import { pointsOf } from '@needle/core/plugin';
import { redefine, type RefreshResult } from '@needle/refresh';
import { shortPath, shortPosition } from './errors.js';
import { currentRun, runWiring, type WiringRun } from './libraries.js';
import type { Loader } from './loading/loader.js';
import { type Compiled, positionAt } from './loading/positions.js';
import type { Program } from './loading/program.js';
import { type Hook, RestartNeeded, Wiring } from './wiring.js';

/** Takes charge of a registry that has started. Returns the function that closes it. */
export type Serve = (registry: Container) => () => Promise<void>;

/** What a save did to the services. */
export interface Applied extends RefreshResult {
  /** Why the registry was closed and another started. It is there only if that happened. */
  restarted?: string;
}

/** The form of `redefine` that takes an async block. `isInBlock` says whether the running code belongs to the block. */
type AsyncRedefine = (
  registry: Container,
  block: () => Promise<void>,
  options: { signal: AbortSignal; isInBlock(): boolean },
) => Promise<RefreshResult>;

interface Running {
  registry: Container;
  wiring: Wiring;
  stop(): Promise<void>;
}

/** The wiring changed a top-level variable that had been kept. The save is tried again, with a new one. */
class StateTouched extends Error {
  constructor(readonly keys: string[]) {
    super('The wiring changes a top-level variable, which must be evaluated again.');
  }
}

const START_TIMEOUT = 30_000;

/** Rejects when the signal fires. A module or the wiring may await something that never comes. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason as Error));
    work.then(resolve, reject);
    signal.throwIfAborted();
  });
}

/** Brings the registry in line with the files: by one `redefine` if it can, or else by starting another. */
export class Reloader {
  /** The newest registry that has started. */
  registry: Container | undefined;
  readonly #loader: Loader;
  readonly #serve: Serve;
  #running: Running | undefined;

  constructor(loader: Loader, serve: Serve) {
    this.#loader = loader;
    this.#serve = serve;
  }

  /** If it rejects, the earlier code is still serving. `onRedefine` is called if the save gets as far as `redefine`. */
  async apply(signal: AbortSignal, onRedefine: () => void): Promise<Applied> {
    if (!this.#running) return this.#restart(this.registry && 'the last start failed', signal);
    const forced = new Set(this.#running.wiring.touched);
    for (;;) {
      try {
        return await this.#redefine(this.#running, forced, signal, onRedefine);
      } catch (error) {
        if (error instanceof StateTouched) for (const key of error.keys) forced.add(key);
        else if ((error as Partial<RestartNeeded> | undefined)?.needsRestart)
          return this.#restart((error as Error).message, signal);
        else throw error;
      }
    }
  }

  async stop(): Promise<void> {
    const running = this.#running;
    this.#running = undefined;
    await running?.stop();
  }

  async #redefine(
    running: Running,
    forced: Set<string>,
    signal: AbortSignal,
    onRedefine: () => void,
  ): Promise<Applied> {
    const program = await this.#loader.stage(forced);
    const { outside, stale } = program.plan!;
    if (outside) {
      const place = shortPosition(positionAt(outside.module as Compiled, outside.at));
      throw new RestartNeeded(`${place} changes a global or a package as it loads`);
    }
    const variables = { ...process.env };
    const hook = await this.#hookOf(program, signal);
    const run = this.#runOf(program);
    let wiring: Wiring;
    const block = async (): Promise<void> => {
      wiring = await unlessAborted(
        runWiring(run, () => running.wiring.next(program, hook)),
        signal,
      );
      const variable = Object.keys({ ...variables, ...process.env }).find(
        (name) => variables[name] !== process.env[name],
      );
      if (variable) throw new RestartNeeded(`the new code changes process.env.${variable}`);
      const kept = wiring.touched.filter((key) => !stale.has(key));
      if (kept.length) throw new StateTouched(kept);
    };
    onRedefine();
    const isInBlock = (): boolean => currentRun.getStore() === run;
    const result = await (redefine as unknown as AsyncRedefine)(running.registry, block, { signal, isInBlock });
    running.wiring = wiring!;
    this.#loader.commit(program);
    return result;
  }

  /** The new registry is filled before the old one closes, so that most errors cost no downtime. */
  async #restart(reason: string | undefined, signal: AbortSignal): Promise<Applied> {
    const previous = this.#running && this.#loader.serving;
    const program = await this.#loader.stage();
    const filled = await this.#fill(program, signal);
    await this.stop();
    try {
      await this.#start(filled, signal);
    } catch (error) {
      const unhurried = new AbortController().signal;
      // The error to report is that of the save. If the earlier code does not start either, the next save starts afresh.
      if (previous)
        await this.#fill(previous, unhurried)
          .then((old) => this.#start(old, unhurried))
          .catch(() => {});
      throw error;
    }
    this.#loader.commit(program);
    const rebuilt = pointsOf(filled.registry).filter(
      (point) => point.kind === 'factory' && !point.options.builtIn && point.pipeline.lifetime?.isCached,
    );
    return {
      rebuilt: rebuilt.map((point) => point.fullName),
      kept: [],
      ...(reason && { restarted: reason.replace(/\.$/, '') }),
    };
  }

  async #fill(program: Program, signal: AbortSignal): Promise<Omit<Running, 'stop'>> {
    const hook = await this.#hookOf(program, signal);
    const registry: Container = createRegistry();
    try {
      return {
        registry,
        wiring: await unlessAborted(
          runWiring(this.#runOf(program), () => Wiring.first(registry, program, hook)),
          signal,
        ),
      };
    } catch (error) {
      await registry.dispose().catch(() => {});
      throw error;
    }
  }

  async #start({ registry, wiring }: Omit<Running, 'stop'>, signal: AbortSignal): Promise<void> {
    try {
      await registry.start({ timeout: START_TIMEOUT, signal });
    } catch (error) {
      await registry.dispose().catch(() => {});
      throw error;
    }
    this.registry = registry;
    this.#running = { registry, wiring, stop: this.#serve(registry) };
  }

  #runOf(program: Program): WiringRun {
    return { import: (file) => this.#loader.importLibrary(file, program) };
  }

  async #hookOf(program: Program, signal: AbortSignal): Promise<Hook> {
    const exports = (await unlessAborted(this.#loader.evaluate(program), signal)) as Record<string, unknown>;
    for (const library of [exports, Object(exports.default) as typeof exports]) {
      const hook = library.registerServices ?? library.register_services;
      if (typeof hook === 'function') return (hook as Hook).bind(library);
    }
    const found = Object.keys(exports).join(', ') || 'nothing';
    throw new NeedleError(
      'INVALID_CONFIGURATION',
      `${shortPath(this.#loader.entry)} must export registerServices(container). It exports ${found}.`,
    );
  }
}
