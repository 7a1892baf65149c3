export { layers } from './config/layers.js';
export { liveConfig } from './config/live-config.js';
export type { ConfigSchema } from './config/schema.js';
export type { ConfigSource } from './config/source.js';
export { stopHoldingDrains } from './drain/long-requests.js';
export { refresh } from './api/plugin.js';
export { evict, redefine, subscribe, unregister } from './api/shape.js';
export { sharedRegistry } from './api/shared-registry.js';
export type { RefreshMethods, RefreshOptions, RefreshResult } from './model/types.js';
