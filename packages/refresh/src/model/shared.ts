const tables = ((globalThis as Record<symbol, unknown>)[Symbol.for('needle.refresh')] ??= {}) as Record<
  string,
  unknown
>;

/** A table that is one for all copies of this package, since a program may load both of its builds. */
export const shared = <Table>(name: string, create: () => Table): Table => (tables[name] ??= create()) as Table;
