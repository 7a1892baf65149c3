import { NeedleError, type ServicePoint } from '@needle/core';
import { runOperation } from '@needle/core/plugin';
import { backoff, isLasting, SOURCE_STATUS, type SourceStatus } from '@needle/internal';
import { copyData, sameData } from '../data/data.js';
import { refresherOf } from '../engine/refresher-of.js';
import { withdrawalOf } from '../engine/replacement.js';
import type { Change, RefreshRequest } from '../model/change.js';
import { companionOf } from '../model/companions.js';
import { latestOf } from '../model/instances.js';
import { loadInTime } from './load.js';
import { pauseIfLarge } from './pause.js';
import { type ConfigSchema, validate } from './schema.js';
import { type ConfigSource, isError, loadFrom, watchOf } from './source.js';

type Lag = NonNullable<SourceStatus['behind']>;
type Timer = ReturnType<typeof setTimeout>;

/** The pauses between loads while a source cannot be read, and while it cannot be watched. */
const PAUSES = { first: 100, longestToRead: 5000, longestToWatch: 30_000 };

function later(delay: number, callback: () => void): Timer {
  const timer = setTimeout(callback, delay);
  // A browser's timer is a number, and keeps nothing alive.
  timer.unref?.();
  return timer;
}

/** Keeps one configuration service in step with its source, and knows when it is not. */
export class Follower {
  readonly #point: ServicePoint;
  readonly #source: ConfigSource;
  readonly #schema: ConfigSchema<unknown> | undefined;
  readonly #stopped = new AbortController();
  #stopWatching: (() => unknown) | undefined;

  /** What each instance was made from, before the schema and any assignments. */
  readonly #inputs = new WeakMap<object, unknown>();
  /** Stands in for the input of a value that came from `replace`. */
  #latestInput: unknown;
  /** The data that the running refresh is to apply. */
  #loaded: { data: unknown } | undefined;
  /** The latest data from the source, until its refresh has ended, and whether a notice has brought it again since. */
  #unfinished: { data: unknown; isRepeated: boolean } | undefined;
  /** The latest data, if the program refused it and no notice has come since. */
  #refused: { data: unknown; attempts: number; isDue: boolean; timer: Timer | undefined } | undefined;

  readonly #lags = new Map<Lag['stage'], Lag>();
  /** The input that was in force at the last refusal. Any other has come from a later load. */
  #inputAtRefusal: unknown;
  /** The next load that no notice has asked for, and how many such there have been in a row. */
  #poll: Timer | undefined;
  #polls = 0;
  #wanted: 'by a notice' | 'by a timer' | undefined;
  #isLoading = false;

  constructor(point: ServicePoint, source: ConfigSource, schema: ConfigSchema<unknown> | undefined) {
    this.#point = point;
    this.#source = source;
    this.#schema = schema;
  }

  get [SOURCE_STATUS](): SourceStatus | undefined {
    if (this.#isOver) return undefined;
    if (this.#lags.has('apply') && this.#inputsInForce()[0] !== this.#inputAtRefusal) this.#lags.delete('apply');
    const behind = this.#lags.get('read') ?? this.#lags.get('apply') ?? this.#lags.get('watch');
    return { service: this.#point.fullName, behind };
  }

  get #isOver(): boolean {
    return this.#stopped.signal.aborted || refresherOf(this.#point).isClosed;
  }

  async start(signal: AbortSignal): Promise<this> {
    const recovered = (): void => void this.#lags.delete('watch');
    this.#stopWatching = await watchOf(this.#source, (notice) => this.#notified(notice), { signal, recovered });
    return this;
  }

  async stop(): Promise<void> {
    if (this.#stopped.signal.aborted) return;
    this.#stopped.abort();
    clearTimeout(this.#poll);
    this.#forgetRefusal();
    await this.#stopWatching?.();
  }

  /** The configuration service's factory. */
  async build(signal: () => AbortSignal): Promise<unknown> {
    const loaded = this.#loaded;
    this.#loaded = undefined;
    const input = loaded
      ? loaded.data
      : copyData(await loadFrom(this.#source, { signal: signal(), hasSchema: !!this.#schema }));
    if (!loaded) this.#lags.delete('read');
    const pause = pauseIfLarge(input);
    if (pause) await pause;
    const config = await validate(copyData(input), this.#schema, this.#source, this.#point);
    this.#inputs.set(config as object, (this.#latestInput = input));
    return config;
  }

  #notified(notice: unknown): void {
    if (this.#isOver) return;
    if (!isError(notice)) return void this.#loadSoon('by a notice');
    this.#fallBehind('watch', notice, true);
    refresherOf(this.#point).report(notice);
    if (!this.#isLoading && this.#poll === undefined) this.#pollIfBehind();
  }

  /** Requests that come during a load lead to one more, so the latest data wins. */
  async #loadSoon(wanted: 'by a notice' | 'by a timer'): Promise<void> {
    if (this.#wanted !== 'by a notice') this.#wanted = wanted;
    if (this.#isLoading) return;
    this.#isLoading = true;
    clearTimeout(this.#poll);
    this.#poll = undefined;
    await Promise.resolve();
    while (this.#wanted && !this.#isOver) {
      const isNoticed = this.#wanted === 'by a notice';
      this.#wanted = undefined;
      if (isNoticed) {
        this.#polls = 0;
        this.#forgetRefusal();
      }
      await this.#load(isNoticed).catch((error: unknown) => this.#unreadable(error, isNoticed));
    }
    this.#isLoading = false;
    this.#pollIfBehind();
  }

  /** No notice may ever come from a source in trouble, so it is loaded again until it works. */
  #pollIfBehind(): void {
    const longest = this.#lags.get('read')?.isRetrying
      ? PAUSES.longestToRead
      : this.#lags.has('watch') && PAUSES.longestToWatch;
    if (!longest || this.#isOver) return void (this.#polls = 0);
    this.#poll = later(backoff(PAUSES.first, ++this.#polls, longest), () => void this.#loadSoon('by a timer'));
  }

  #fallBehind(stage: Lag['stage'], error: Error, isRetrying: boolean): void {
    const since = Math.min(Date.now(), ...[...this.#lags.values()].map((lag) => lag.since));
    this.#lags.set(stage, { since, stage, error, isRetrying });
  }

  /** To plugins, this is a refresh that failed. An outage is reported once, however many loads fail in it. */
  #unreadable(cause: unknown, isNoticed: boolean): void {
    if (this.#isOver) return;
    const { container, fullName } = this.#point;
    // The message of any other error may quote the data.
    const reason = cause instanceof NeedleError ? `: ${cause.message}` : '.';
    const message = `The source of "${fullName}" could not be read${reason}`;
    const error = new NeedleError('INVALID_CONFIGURATION', message, { path: [fullName], cause });
    const before = this.#lags.get('read');
    const isKnown = isLasting(cause)
      ? before?.error.message === message
      : before?.isRetrying || this.#lags.has('watch');
    this.#fallBehind('read', error, !isLasting(cause));
    if (isKnown && !isNoticed) return;
    runOperation(container, 'refresh', () => Promise.reject(error)).catch(() => {});
    refresherOf(this.#point).report(cause);
  }

  /** Whether the service is built and still has this source. A first load that has not begun will see a change itself. */
  #isInService(): boolean {
    return companionOf(latestOf(this.#point)) === companionOf(this.#point) && this.#inputsInForce().length > 0;
  }

  async #load(isNoticed: boolean): Promise<void> {
    const point = this.#point;
    const refresher = refresherOf(point);
    // A `redefine` that is under way may be about to put the service in place.
    if (!this.#isInService()) await refresher.follow(() => undefined);
    if (!this.#isInService()) return;

    const data = copyData(
      await loadInTime(point.fullName, this.#source, {
        signal: this.#stopped.signal,
        hasSchema: !!this.#schema,
        timeout: refresher.settings.timeout,
        onLongWait: (error) => this.#unreadable(error, false),
      }),
    );
    this.#lags.delete('read');
    const pause = pauseIfLarge(data);
    if (pause) await pause;
    if (!this.#isOver) this.#apply(data, isNoticed);
  }

  /** Starts a refresh, and does not await it, so that a newer value can cancel it. That may be the value in force. */
  #apply(data: unknown, isNoticed: boolean): void {
    const refresher = refresherOf(this.#point);
    if (this.#unfinished && sameData(this.#unfinished.data, data))
      return void (this.#unfinished.isRepeated ||= isNoticed);
    if (this.#refused && !sameData(this.#refused.data, data)) this.#forgetRefusal();
    if (this.#refused?.isDue === false) return;
    const isApplied = this.#checkFor(data);
    if (!this.#unfinished && isApplied()) return void this.#lags.delete('apply');

    const update = (this.#unfinished = { data, isRepeated: false });
    const decide = (): RefreshRequest | undefined =>
      !this.#isInService() || isApplied()
        ? undefined
        : { roots: refresher.instancesNamed([this.#point]), change: this.#changeTo(data) };
    refresher.follow(decide, this).then(
      () => {
        if (this.#unfinished !== update) return;
        this.#unfinished = undefined;
        this.#forgetRefusal();
        this.#lags.delete('apply');
      },
      (error: Error) => {
        if (this.#isOver) return;
        if (this.#unfinished === update) this.#noteRefusal(data, error);
        refresher.report(error);
        // Each notice is worth an attempt that began after it.
        if (update.isRepeated) void this.#loadSoon('by a notice');
      },
    );
  }

  #noteRefusal(data: unknown, error: Error): void {
    const { retry } = refresherOf(this.#point).settings;
    const attempts = (this.#refused?.attempts ?? 0) + 1;
    const isRetrying = !!retry && attempts + 1 <= retry.attempts && !isLasting(error);
    const tryAgain = (): void => {
      refused.isDue = true;
      void this.#loadSoon('by a timer');
    };
    const refused = {
      data,
      attempts,
      isDue: false,
      timer: isRetrying ? later(backoff(retry.delay, attempts), tryAgain) : undefined,
    };
    this.#refused = refused;
    this.#unfinished = undefined;
    [this.#inputAtRefusal] = this.#inputsInForce();
    this.#fallBehind('apply', error, isRetrying);
  }

  #forgetRefusal(): void {
    clearTimeout(this.#refused?.timer);
    this.#refused = undefined;
  }

  #inputsInForce(): unknown[] {
    const instances = refresherOf(this.#point).instancesNamed([this.#point]);
    return instances.map(({ value }) => this.#inputs.get(value as object) ?? this.#latestInput);
  }

  /** Returns a function that tells whether `data` is in force. It compares each input once, as that may take long. */
  #checkFor(data: unknown): () => boolean {
    const verdicts = new Map<unknown, boolean>();
    const isSame = (input: unknown): boolean =>
      verdicts.get(input) ?? verdicts.set(input, sameData(input, data)).get(input)!;
    return () => this.#inputsInForce().every(isSame);
  }

  /** Has the next build take `data`, and not a value from `replace`. */
  #changeTo(data: unknown): Change {
    const withdrawal = withdrawalOf(latestOf(this.#point)!);
    const before = this.#latestInput;
    return {
      begin: (overlay) => {
        this.#loaded = { data };
        return withdrawal.begin(overlay);
      },
      end: (succeeded) => {
        this.#loaded = undefined;
        if (!succeeded) this.#latestInput = before;
        withdrawal.end(succeeded);
      },
    };
  }
}
