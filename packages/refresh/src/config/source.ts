type Stop = () => unknown;
type Notify = (error?: unknown) => void;

/** Where live configuration comes from. */
export interface ConfigSource {
  /**
   * Returns the current data, or a promise of it. Throws, without quoting secrets, if there is none that can be used.
   * A load that failed is tried again, unless it threw a `NeedleError` with the code `INVALID_CONFIGURATION`.
   */
  load(): unknown;
  /**
   * Calls `notify()` whenever the data may have changed, or `notify(error)` to report trouble with the watching.
   * Returns a function that stops it.
   */
  watch(notify: (error?: unknown) => void): Stop | undefined | Promise<Stop | undefined>;
  /** Returns where a key of the latest data is, for error messages: `app.yml:3:5`. */
  locate?(keys: readonly PropertyKey[]): string;
}

/** What Needle's own sources get beyond the public interface. A user's source is called without it. */
export interface Context {
  /** Fires when nobody waits for the result any more. */
  readonly signal?: AbortSignal;
  /** Whether a schema will convert and check the data. */
  readonly hasSchema?: boolean;
  /** For `load` to call with a long parse, so that it is not taken for a stuck read. */
  readonly onParse?: (work: Promise<unknown>) => void;
  /** For `watch` to call when the trouble that it reported is over. */
  readonly recovered?: () => void;
}

/** What `layers` needs to know about one of Needle's own sources. */
export interface Traits {
  /** For a source that has only text and no lists: returns the value that replaces a boolean or a number. */
  readonly convert?: (text: string, earlier: boolean | number, label: () => string, context: Context) => unknown;
  /** For a source whose keys match in any style: whether it wrote a key in exactly this way. */
  readonly isSpelledOut?: (key: string) => boolean;
  /** For `layers` itself: its sources. */
  readonly layers?: readonly ConfigSource[];
}

interface OwnSource {
  load(context?: Context): unknown;
  watch(notify: Notify, context?: Context): ReturnType<ConfigSource['watch']>;
  locate(keys: readonly PropertyKey[]): string;
}

const TRAITS = Symbol.for('needle.sourceTraits');

/** Marks a source as one of Needle's. A copy made by spreading has no mark, since its methods may be a user's. */
export const ownSource = (source: OwnSource, traits: Traits = {}): ConfigSource =>
  Object.defineProperty(source, TRAITS, { value: traits });

export const traitsOf = (source: ConfigSource): Traits | undefined => (source as { [TRAITS]?: Traits })[TRAITS];

export const isSource = (source: ConfigSource | undefined): boolean =>
  typeof source?.load === 'function' && typeof source.watch === 'function';

/** Whether a notice reports trouble. An error of another realm, such as Jest's, is no instance of this one's `Error`. */
export const isError = (notice: unknown): notice is Error =>
  notice instanceof Error || /^\[object (?:Error|DOMException)\]$/.test(Object.prototype.toString.call(notice));

export const loadFrom = (source: ConfigSource, context: Context): unknown =>
  traitsOf(source) ? (source as OwnSource).load(context) : source.load();

/** Starts to watch a source. One of a user's counts as recovered when it next reports a change. */
export function watchOf(source: ConfigSource, notify: Notify, context: Context): ReturnType<ConfigSource['watch']> {
  if (traitsOf(source)) return (source as OwnSource).watch(notify, context);
  return source.watch((notice) => {
    if (!isError(notice)) context.recovered?.();
    notify(notice);
  });
}
