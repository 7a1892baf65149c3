import { refuse } from '../refuse.js';
import { type Hook, hookAmong } from './hook.js';

const shared = globalThis as Record<symbol, unknown>;

/** The published hooks, by specifier. Copies of this package share them. */
export const published = (shared[Symbol.for('needle.libraries')] ??= new Map()) as Map<string, Hook>;

/** Publishes the hook that `requireLibrary(specifier)` calls: `library[method]`, by default its standard one. */
export function registerLibrary(specifier: string, library: object, method?: string): void {
  if (typeof specifier !== 'string' || !specifier) refuse('registerLibrary() takes a specifier, and then the library.');
  published.set(specifier, hookAmong([library], method, `The library for "${specifier}"`));
}

shared[Symbol.for('needle.registerLibrary')] ??= registerLibrary;
