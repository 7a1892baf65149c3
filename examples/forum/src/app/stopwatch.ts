/** Adds up the time that one request spends on synchronous work of one kind. */
export class Stopwatch {
  #calls = 0;
  #milliseconds = 0;

  constructor(private readonly metric: string) {}

  time<T>(work: () => T): T {
    const began = performance.now();
    try {
      return work();
    } finally {
      this.#calls++;
      this.#milliseconds += performance.now() - began;
    }
  }

  /** The total as a `Server-Timing` header, which browsers show in their network panel. */
  get header(): string {
    return `${this.metric};dur=${this.#milliseconds.toFixed(2)};desc="${this.#calls} calls"`;
  }
}
