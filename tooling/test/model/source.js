/** A source of live configuration whose data is a number from 0 to 3, and its two bits. */
export class Source {
  version = 0;
  #notify;

  load() {
    const { version } = this;
    return { version, low: version & 1, high: version >> 1 };
  }

  watch(notify) {
    this.#notify = notify;
    return () => (this.#notify = undefined);
  }

  publish(version) {
    this.version = version;
    this.#notify?.();
  }
}
