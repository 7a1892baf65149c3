import type { Container } from '@needle/core';

/** Goes by members, since `instanceof` would refuse a container from another copy of core. */
export const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && !!value && ['fork', 'createScope', 'descendsFrom'].every((member) => member in value);
