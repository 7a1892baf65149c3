import type { Container } from '@needle/core';
import { isClosing, startStatus } from '@needle/core/plugin';

const shared = globalThis as Record<symbol, unknown>;

/** The registries that `run` has been told to stop, but has not disposed yet. Copies of this package share the set. */
export const stoppingRegistries = (shared[Symbol.for('needle.notReady')] ??= new Set()) as Set<Container>;

/** Whether the program should get requests: it is not starting, has not failed to start, and is not shutting down. */
export const isReady = (container: Container): boolean =>
  !startStatus(container) &&
  !isClosing(container) &&
  ![...stoppingRegistries].some((each) => container.descendsFrom(each));
