import type { Entry, Layout } from '../format/entry.js';
import { hasFiles } from '../node-modules.js';
import type { Settings } from '../options/read-options.js';
import type { Redaction } from '../secrets/secrets.js';
import type { Destination } from './destination.js';
import { consoleDestination, deviceDestination, sinkDestination, standardStream } from './devices.js';
import { Failures } from './failures.js';
import { RollingFile } from './rolling-file.js';

/** How many destinations are writing. The ES and CommonJS copies of this package count together. */
const writers = ((globalThis as Record<symbol, { count: number }>)[Symbol.for('needle.logging.writers')] ??= {
  count: 0,
});

/** The destination that the settings name, behind a guard: no failure reaches the code that logs. */
export class Output {
  /** Whether the running code was called by a destination, of any log factory. */
  static get isWriting(): boolean {
    return writers.count > 0;
  }

  readonly #destination: Destination;
  readonly #failures: Failures;
  #writing = false;

  constructor(settings: Settings, redaction: () => Redaction) {
    const { device, filename, sink, onError } = settings;
    const label = sink
      ? 'the log sink'
      : device && typeof device !== 'string'
        ? 'the log device'
        : (device ?? filename!);
    const failures = (this.#failures = new Failures(label, onError));
    if (sink) this.#destination = sinkDestination(sink, redaction, failures);
    else if (typeof device === 'string')
      this.#destination = hasFiles ? standardStream(device, failures) : consoleDestination(device);
    else if (device) this.#destination = deviceDestination(device, failures);
    else this.#destination = new RollingFile(label, settings, failures);
  }

  write(entry: Entry, layout: Layout): void {
    // A device that logs, as a traced one does, would otherwise feed itself for ever.
    if (this.#writing) return;
    this.#writing = true;
    writers.count++;
    try {
      this.#destination.write(entry, layout);
    } catch (error) {
      this.#failures.report('write to', error);
    } finally {
      this.#writing = false;
      writers.count--;
    }
  }

  async close(): Promise<void> {
    try {
      await this.#destination.close();
    } catch (error) {
      this.#failures.report('close', error);
    }
  }
}
