import type { Entry, Layout } from '../format/entry.js';

/** Where entries end up. `write` may throw; the `Output` around it keeps that from the caller. */
export interface Destination {
  write(entry: Entry, layout: Layout): void;
  close(): void | Promise<void>;
}
