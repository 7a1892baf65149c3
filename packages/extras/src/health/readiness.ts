import type { Container } from '@needle/core';

const shared = globalThis as Record<symbol, unknown>;

/** The registries that `run` is starting or stopping. Copies of this package share them. */
export const notReady = (shared[Symbol.for('needle.notReady')] ??= new Set()) as Set<Container>;

export const isReady = (container: Container): boolean => ![...notReady].some((each) => container.descendsFrom(each));
