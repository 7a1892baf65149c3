import type { Overlay } from '@needle/core/plugin';

/** A change of definition that must stand or fall with a refresh. */
export interface Change {
  begin(overlay: Overlay): void;
  end(succeeded: boolean): void;
}
