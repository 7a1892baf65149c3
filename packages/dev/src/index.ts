export { hot, type Hot, type HotOptions } from './hot.js';
export type { Reload } from './session.js';
