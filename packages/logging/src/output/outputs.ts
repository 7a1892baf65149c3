import type { Settings } from '../options/read-options.js';
import type { Redaction } from '../secrets/secrets.js';
import { Output } from './output.js';

/** Where lines go. One of these is set. */
export type Target = Pick<Settings, 'device' | 'filename' | 'sink'>;

export const destinationOf = ({ device, filename, sink }: Target): unknown => device ?? filename ?? sink;

const OUTPUT_KEYS = ['onError', 'rollSize', 'rollAge', 'rollFrequency', 'rollKeep'] as const;

/** The outputs of one log factory: one for each target, however many loggers write there. */
export class Outputs {
  readonly #byTarget = new Map<unknown, Output>();
  /** A device may take a while to close, and the factory's own closing waits for it. */
  #closing: Promise<unknown> | undefined;

  constructor(
    private settings: Settings,
    private readonly redaction: () => Redaction,
  ) {}

  to(target: Target): Output {
    const { device, filename, sink } = target;
    const key = destinationOf(target);
    let output = this.#byTarget.get(key);
    if (!output) {
      output = new Output({ ...this.settings, device, filename, sink }, this.redaction);
      this.#byTarget.set(key, output);
    }
    return output;
  }

  /** Takes new settings, and closes the outputs other than those that `reconnect` asks for and returns. */
  change(settings: Settings, reconnect: () => Output[]): void {
    const before = new Map(this.#byTarget);
    if (OUTPUT_KEYS.some((key) => settings[key] !== this.settings[key])) this.#byTarget.clear();
    this.settings = settings;

    const used = new Set(reconnect());
    for (const [key, output] of before) {
      if (used.has(output)) continue;
      if (this.#byTarget.get(key) === output) this.#byTarget.delete(key);
      // A device that has a new output stays open.
      if (typeof key === 'string' || !this.#byTarget.has(key)) {
        this.#closing = Promise.all([this.#closing, output.close()]).then(() => {});
      }
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.#closing, ...Array.from(this.#byTarget.values(), (output) => output.close())]);
  }
}
