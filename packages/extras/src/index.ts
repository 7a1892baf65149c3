export { registerLibrary } from './libraries/published.js';
export type { RequireOptions } from './libraries/require.js';
export type { Multicast } from './multicast.js';
export { extras, type ExtrasMethods } from './plugin.js';
