import './options.js';

export type { HttpRequest, HttpResponse } from './requests/follow-response.js';
export { lifecycles } from './lifecycles.js';
export { keepThread } from './threads/keep-thread.js';
export type { Outcome } from './threads/outcome.js';
export { outcomeOf } from './threads/outcome-of.js';
export type { ThreadMethods } from './threads/run-thread.js';
export { type FetchRequest, threadPerFetch } from './requests/thread-per-fetch.js';
export { threadPerRequest } from './requests/thread-per-request.js';
