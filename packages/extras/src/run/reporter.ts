import { type Container, NeedleError } from '@needle/core';
import { waitingFor } from '@needle/core/plugin';
import { printable } from '../printable.js';
import { explain } from '../explain.js';

export type Log = (message: string, error?: unknown) => unknown;

const PATIENCE_MS = 2000;

/** The place in the program's own code where an error began. */
function framesOf(error: unknown): string[] {
  while (error instanceof NeedleError) error = error.cause;
  const { stack, message } = Object(error) as Partial<Error>;
  const frames = String(stack).replace(String(message), '');
  return frames.match(/^ {4}at .*/gm) ?? [];
}

/** It leaves out the fields of the error, since those of an HTTP client's hold its credentials. */
const toConsole: Log = (message, error) => console.error([message, ...framesOf(error).map(printable)].join('\n'));

/** Tells what `run` is doing, a line at a time. */
export class Reporter {
  hasFailed = false;
  /** What is being awaited besides services. */
  awaited: string | undefined;
  readonly #registry: Container;
  readonly #log: Log;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(registry: Container, log: Log = toConsole) {
    this.#registry = registry;
    this.#log = log;
  }

  say(message: string, ...error: [unknown?]): void {
    const line = printable(message);
    // The log may be a service that could not be built, or has been disposed.
    new Promise((resolve) => resolve(this.#log(line, ...error))).catch(() => toConsole(line, ...error));
  }

  fail(what: string, ...error: [unknown?]): void {
    this.hasFailed = true;
    this.say([what, ...error.map(explain)].join(' '), ...error);
  }

  /** What holds the program up now, or nothing. */
  waits(): string {
    const services = waitingFor(this.#registry).map((path) => `"${path.join('" -> "')}"`);
    return [...new Set(services), this.awaited].filter(Boolean).join(', ');
  }

  /** Until `rest`, says what is being awaited whenever that is something new. */
  follow(): void {
    let told = '';
    this.#timer = setInterval(() => {
      const waits = this.waits();
      if (waits && waits !== told) this.say(`waiting for ${waits}`);
      told = waits;
    }, PATIENCE_MS);
  }

  /** Says so if the process is still alive a while from now, and what holds it open. */
  expectExit(): void {
    const holders = (): string => [...new Set(process.getActiveResourcesInfo?.())].join(', ');
    setTimeout(
      () => this.say(`all services are closed, but the process goes on; it has open: ${holders()}`),
      PATIENCE_MS,
    ).unref?.();
  }

  rest(): void {
    clearInterval(this.#timer);
  }
}
