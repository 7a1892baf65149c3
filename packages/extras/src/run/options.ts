import type { Container } from '@needle/core';

/** The options of `run`. */
export interface RunOptions {
  /** The most milliseconds for the running requests to end, and for each stop hook and disposer. By default 10,000. */
  timeout?: number;
  /** The most milliseconds for each build, health check and start hook. By default `timeout` if given, or 30,000. */
  startTimeout?: number;
  /** How many milliseconds the program goes on serving after `health` has begun to fail. By default none. */
  stopDelay?: number;
  /** Starts async services together, as in `start`. */
  parallel?: boolean;
  /**
   * Tries a failed start again, for `attempts` in all. The first pause is `delay` milliseconds, and each later one twice
   * the one before. Configuration that a parser or a schema refused is not tried again.
   */
  retry?: { attempts: number; delay: number };
  /** Stops the program when it fires, as SIGTERM does. */
  signal?: NonNullable<Parameters<Container['start']>[0]>['signal'];
  /** Called once the services have started and their start hooks have ended. If it fails, the program stops. */
  onStart?: () => unknown;
  /** Receives each line that `run` prints, with the error if the line is about one. By default standard error does. */
  log?: (message: string, error?: unknown) => unknown;
}
