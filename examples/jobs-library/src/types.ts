export interface Options {
  /** How many jobs run at the same time. */
  concurrency: number;
  /** How many jobs may wait. `add` rejects beyond that. */
  capacity: number;
}

/** Runs the jobs of one type. */
export interface Handler {
  readonly type: string;
  run(data: unknown): unknown;
}

export interface Queue {
  /** Adds a job, and resolves to what its handler returned. */
  add(type: string, data?: unknown): Promise<unknown>;
}

/** `onStart` and `onStop` of `@needle/core`, which the application passes in so that this package need not import them. */
export interface Hooks {
  onStart(container: never, hook: () => unknown): void;
  onStop(container: never, hook: () => unknown): void;
}

/** What the library takes from the application. */
export interface Needs {
  options: Options;
  handlers: readonly Handler[];
  hooks: Hooks;
}

/** The part of a container that this library uses. */
export interface Registrar<Services> {
  register<Name extends keyof Services>(
    name: Name,
    factory: (container: Services) => Services[Name],
    options?: { eager?: boolean; dispose?: (service: Services[Name]) => unknown },
  ): unknown;
}
