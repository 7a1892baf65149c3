import { createRegistry } from '@needle/core';
import { spans } from '@needle/logging/otel';

export const plugin = spans();
export const registry = createRegistry().use(plugin);
