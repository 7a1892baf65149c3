import { NeedleError, type ServicePoint } from '@needle/core';
import { runOperation } from '@needle/core/plugin';
import type { Change } from '../model/change.js';
import { withdrawalOf } from '../engine/replacement.js';
import { refresherOf } from '../engine/refresher-of.js';
import { copyData, sameData } from '../data/data.js';
import type { Order } from '../engine/turns.js';
import { pauseIfLarge } from './pause.js';
import { type ConfigSchema, validate } from './schema.js';
import type { ConfigSource } from './source.js';

/** Keeps one configuration service in step with its source. */
export class Follower {
  readonly #point: ServicePoint;
  readonly #source: ConfigSource;
  readonly #schema: ConfigSchema<unknown> | undefined;
  /** What each instance was made from, before the schema and any assignments. */
  readonly #inputs = new WeakMap<object, unknown>();
  /** Stands in for the input of a value that came from `replace`. */
  #latestInput: unknown;
  /** The latest data from the source, until its refresh has ended, and whether it has come again since. */
  #unfinished: { data: unknown; isRepeated: boolean } | undefined;
  /** The data that the running refresh is to apply. */
  #loaded: { data: unknown } | undefined;
  #stopWatching: (() => unknown) | undefined;
  #isBusy = false;
  #isBehind = false;
  #isStopped = false;

  constructor(point: ServicePoint, source: ConfigSource, schema: ConfigSchema<unknown> | undefined) {
    this.#point = point;
    this.#source = source;
    this.#schema = schema;
  }

  async start(): Promise<this> {
    this.#stopWatching = await this.#source.watch((error) => void this.#notified(error));
    return this;
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await this.#stopWatching?.();
  }

  /** The configuration service's factory. */
  async build(): Promise<unknown> {
    const loaded = this.#loaded;
    this.#loaded = undefined;
    const input = loaded ? loaded.data : copyData(await this.#source.load());
    const pause = pauseIfLarge(input);
    if (pause) await pause;
    const config = await validate(copyData(input), this.#schema, this.#source, this.#point);
    this.#inputs.set(config as object, (this.#latestInput = input));
    return config;
  }

  /** Notices that come while one is being handled lead to one more load, so the latest data wins. */
  async #notified(error: unknown): Promise<void> {
    const refresher = refresherOf(this.#point);
    const isOver = (): boolean => this.#isStopped || refresher.isClosed;
    const report = (reason: unknown): void => void (isOver() || refresher.report(reason));
    if (error instanceof Error) return report(error);

    this.#isBehind = true;
    if (this.#isBusy) return;
    this.#isBusy = true;
    await Promise.resolve();
    while (this.#isBehind && !isOver()) {
      this.#isBehind = false;
      await this.#load(report).catch((cause: unknown) => {
        if (!isOver()) this.#announceUnreadable(cause);
        report(cause);
      });
    }
    this.#isBusy = false;
  }

  /** To plugins, this is a refresh that failed. The cause may quote the data, so it stays out of the message. */
  #announceUnreadable(cause: unknown): void {
    const { container, fullName } = this.#point;
    const message = `The source of "${fullName}" could not be read.`;
    const error = new NeedleError('INVALID_CONFIGURATION', message, { path: [fullName], cause });
    runOperation(container, 'refresh', () => Promise.reject(error)).catch(() => {});
  }

  async #load(report: (error: unknown) => void): Promise<void> {
    const point = this.#point;
    const refresher = refresherOf(point);
    // Another registration has taken the name, or the first load has not begun and will see the change itself.
    if (point.container.point(point.name) !== point || !refresher.instancesNamed([point]).length) return;

    const data = copyData(await this.#source.load());
    const pause = pauseIfLarge(data);
    if (pause) await pause;
    const isApplied = this.#checkFor(data);
    if (this.#unfinished && sameData(this.#unfinished.data, data)) return void (this.#unfinished.isRepeated = true);
    if (!this.#unfinished && isApplied()) return;

    // The refresh is not awaited, so that a newer value can cancel it. That may well be the value in force.
    const update = (this.#unfinished = { data, isRepeated: false });
    const decide = (): Order | undefined =>
      isApplied() ? undefined : { roots: refresher.instancesNamed([point]), change: this.#changeTo(data) };
    const ended = (): void => void (this.#unfinished === update && (this.#unfinished = undefined));
    refresher.follow(decide, this).then(ended, (error: unknown) => {
      ended();
      report(error);
      // Each notice is worth an attempt that began after it.
      if (update.isRepeated) void this.#notified(undefined);
    });
  }

  /** Gives a function that tells whether `data` is in force. It compares each input once, as that may take long. */
  #checkFor(data: unknown): () => boolean {
    const verdicts = new Map<unknown, boolean>();
    const isSame = (input: unknown): boolean =>
      verdicts.get(input) ?? verdicts.set(input, sameData(input, data)).get(input)!;
    return () =>
      refresherOf(this.#point)
        .instancesNamed([this.#point])
        .every(({ value }) => isSame(this.#inputs.get(value as object) ?? this.#latestInput));
  }

  /** Has the next build take `data`, and not a value from `replace`. */
  #changeTo(data: unknown): Change {
    const withdrawal = withdrawalOf(this.#point);
    const before = this.#latestInput;
    return {
      begin: (overlay) => {
        this.#loaded = { data };
        withdrawal.begin(overlay);
      },
      end: (succeeded) => {
        this.#loaded = undefined;
        if (!succeeded) this.#latestInput = before;
        withdrawal.end(succeeded);
      },
    };
  }
}
