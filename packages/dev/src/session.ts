import { setTimeout as sleep } from 'node:timers/promises';
import type { Container } from '@needle/core';
import { isClosing, on, runOperation } from '@needle/core/plugin';
import { located } from './errors.js';
import { Files } from './loading/files.js';
import { Loader } from './loading/loader.js';
import { SourceError } from './loading/positions.js';
import { type Applied, Reloader, type Serve } from './reloader.js';

/** What a save did. Services are listed by their full names. */
export interface Reload extends Applied {
  /** The absolute paths of the files that have changed since the last save that was applied. */
  files: string[];
  /** How many milliseconds it took to apply. */
  duration: number;
}

export interface Listeners {
  onReload(reload: Reload): void;
  onError(error: Error): void;
}

/** The events of one save, or of a "save all", come within this many milliseconds of each other. */
const QUIET_MS = 5;
/** How long an editor gets to fill a file that it has emptied or moved away. */
const MID_SAVE_MS = 200;
/** How often a missing import is looked for again, and files that were required since are followed. */
const POLL_MS = 500;
/** A save that has been at work for this long is given up when the next one comes. */
const PATIENCE_MS = 2000;

/** Follows the files of a program, and applies their changes one save at a time. */
export class Session {
  readonly #files = new Files(() => this.#onEvent());
  readonly #loader: Loader;
  readonly #reloader: Reloader;
  readonly #listeners: Listeners;
  readonly #poller = setInterval(() => this.#poll(), POLL_MS);
  /** The files that differ from the code that is serving. */
  readonly #unapplied = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();
  #quiet: NodeJS.Timeout | undefined;
  #attempt: { controller: AbortController; began: number } | undefined;
  /** Why the last save was refused. It `isDue` for another attempt if the configuration has changed since. */
  #failure: { message: string; isMissing: boolean; isDue?: true } | undefined;
  #closing: Promise<void> | undefined;

  constructor(entry: string, serve: Serve, listeners: Listeners) {
    this.#loader = new Loader(entry, this.#files);
    this.#reloader = new Reloader(this.#loader, (registry) => {
      on(registry, 'swapped', () => this.#onSwap());
      return serve(registry);
    });
    this.#listeners = listeners;
    this.#files.read(entry);
  }

  get registry(): Container | undefined {
    return this.#reloader.registry;
  }

  /** Loads and starts the program. If it rejects, the files are still followed, and the next save tries again. */
  async start(): Promise<void> {
    await this.#enqueue(() => this.#apply());
  }

  /** Looks at every file, since the event of a save that was just made may not have come yet. */
  settled(): Promise<void> {
    return this.#enqueue(() => this.#scan(true));
  }

  close(): Promise<void> {
    clearInterval(this.#poller);
    clearTimeout(this.#quiet);
    this.#files.close();
    this.#attempt?.controller.abort(new Error('The program was closed.'));
    return (this.#closing ??= this.#enqueue(() => this.#reloader.stop().finally(() => this.#loader.compiler.close())));
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  #onEvent(): void {
    clearTimeout(this.#quiet);
    this.#quiet = setTimeout(() => void this.#enqueue(() => this.#scan(false)), QUIET_MS);
  }

  #onSwap(): void {
    if (this.#attempt || !this.#failure || this.#closing) return;
    this.#failure.isDue = true;
    this.#onEvent();
  }

  #poll(): void {
    this.#loader.commonJs.discover();
    if (!this.#attempt) {
      if (this.#failure?.isMissing) this.#onEvent();
    } else if (performance.now() - this.#attempt.began > PATIENCE_MS && this.#files.hasChanged()) {
      this.#attempt.controller.abort(new Error('The save was still being applied when the next one came.'));
    }
  }

  async #scan(all: boolean): Promise<void> {
    for (let waited = 0; waited < MID_SAVE_MS && this.#files.isMidSave(); waited += QUIET_MS) await sleep(QUIET_MS);
    if (this.#closing) return;
    const began = performance.now();
    const failure = this.#failure;
    const changes = this.#files.scan(all);
    // Saving a file unchanged is how to try a refused save again.
    const isRetry = !!failure && (changes.wasSaved || failure.isMissing || failure.isDue);
    if (!changes.files.length && !changes.hasNewLayout && !isRetry) return;

    for (const file of changes.files) this.#unapplied.add(file);
    try {
      await this.#loader.invalidate(changes);
      if (!changes.files.length && !failure && (await this.#loader.isUpToDate())) return;
      const applied = await this.#apply(changes.files.length ? undefined : failure?.message);
      const files = [...this.#unapplied];
      this.#unapplied.clear();
      this.#listeners.onReload({ ...applied, files, duration: performance.now() - began });
    } catch (error) {
      const isNews = changes.wasSaved || changes.files.length > 0 || (error as Error).message !== failure?.message;
      if (isNews && !this.#closing) this.#listeners.onError(error as Error);
    }
  }

  /** `known` is the message of an error that has been reported already. */
  async #apply(known?: string): Promise<Applied> {
    const { controller } = (this.#attempt = { controller: new AbortController(), began: performance.now() });
    let isAnnounced = false;
    try {
      const applied = await this.#reloader.apply(controller.signal, () => (isAnnounced = true));
      this.#failure = undefined;
      return applied;
    } catch (thrown) {
      const error = located(thrown, this.#files, [...this.#unapplied]);
      const { registry } = this;
      this.#failure = { message: error.message, isMissing: thrown instanceof SourceError && thrown.isMissing };
      // The inspector lists refreshes. A save that failed before `redefine` belongs in that list too.
      if (!isAnnounced && error.message !== known && registry && !isClosing(registry)) {
        await runOperation(registry, 'refresh', () => Promise.reject(error)).catch(() => {});
      }
      throw error;
    } finally {
      this.#attempt = undefined;
      this.#loader.commonJs.discover();
    }
  }
}
