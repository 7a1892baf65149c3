import type { Container } from '@needle/core';
import type { Settings } from './settings.js';

/** Passes an error that no caller waits for to `onError`. */
export function reportTo({ onError }: Settings, error: unknown): void {
  const warn = (reason: unknown): void =>
    console.warn('Needle refresh:', (reason as Error | undefined)?.message ?? reason);
  void (async () => (onError ?? warn)(error as Error))().catch(warn);
}

/** One `use(refresh())`: its container and its options. A tree has several if child registries install the plugin. */
export class Installation {
  readonly container: Container;
  readonly settings: Settings;
  /** What ends its waits when its container is disposed. */
  readonly onClose = new Set<() => void>();
  isClosed = false;

  constructor(container: Container, settings: Settings) {
    this.container = container;
    this.settings = settings;
  }

  readonly report = (error: unknown): void => reportTo(this.settings, error);

  close(): void {
    this.isClosed = true;
    for (const end of this.onClose) end();
  }
}
