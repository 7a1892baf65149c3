/** Makes disposable services, and lists their openings and closings in order, as `open pool 1` and `close pool 1`. */
export function createJournal() {
  const counts = new Map();
  const events = [];
  return {
    /** The events since the last call. */
    take: () => events.splice(0),

    open(name, members = {}) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
      const id = `${name} ${counts.get(name)}`;
      events.push(`open ${id}`);
      return {
        id,
        isClosed: false,
        ...members,
        async query(wait) {
          await wait;
          if (this.isClosed) throw new Error(`${id} is closed`);
          return id;
        },
        [Symbol.dispose]() {
          this.isClosed = true;
          events.push(`close ${id}`);
        },
      };
    },
  };
}
