import './options.js';

export { lifecycles } from './lifecycles.js';
export type { ThreadMethods } from './threads/run-thread.js';
export { threadPerRequest } from './threads/thread-per-request.js';
