export { createBindings } from './bindings.js';
export type { Bindings, ProviderProps, ScopeProps, UseService } from './types.js';
