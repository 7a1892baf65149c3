import { createRegistry } from '@needle/core';
import { logging } from '@needle/logging';
import { memoryDevice } from './memory-logs.js';

/** Installs logging that writes `name: message` to memory. */
export function memoryRegistry(options, registry = createRegistry()) {
  const device = memoryDevice();
  registry.use(logging({ device, defaultMessageFormat: '%C: %m', ...options }));
  return { registry, lines: device.lines };
}
