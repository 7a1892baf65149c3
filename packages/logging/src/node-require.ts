/**
 * Returns Node's `require`, for Node 21 and 22 before 22.3, which lack `process.getBuiltinModule`. Node loads the
 * CommonJS build of this file. A runtime without `require` loads the ES build, and gets `undefined`.
 */
export const load = (): ((name: string) => unknown) | undefined =>
  typeof module === 'object' ? module.require?.bind(module) : undefined;
