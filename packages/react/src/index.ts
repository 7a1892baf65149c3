export { createBindings } from './bindings.js';
export type { Bindings, ProviderProps, ScopeProps } from './types.js';
