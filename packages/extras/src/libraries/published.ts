import { refuse } from '../refuse.js';
import { type Hook, hookAmong } from './hook.js';

const shared = globalThis as Record<symbol, unknown>;

/** The published hooks, by specifier. Copies of this package share them. */
export const published = (shared[Symbol.for('needle.libraries')] ??= new Map()) as Map<string, Hook>;

/**
 * Names the hook that `requireLibrary(specifier)` calls, for the whole process. `requireLibrary` then imports nothing.
 *
 * @param specifier - What `requireLibrary` will be given.
 * @param library - The object that has the hook.
 * @param method - The hook's name. Default: `registerServices` or `register_services`.
 * @throws `INVALID_CONFIGURATION` if the specifier is empty, or the library has no such method.
 * @example
 * ```ts
 * registerLibrary('clocks', { setUp: (container: Container) => container.registerValue('epoch', 1970) }, 'setUp');
 * await createRegistry().use(extras()).requireLibrary('clocks');
 * ```
 */
export function registerLibrary(specifier: string, library: object, method?: string): void {
  if (typeof specifier !== 'string' || !specifier) refuse('registerLibrary() takes a specifier, and then the library.');
  published.set(specifier, hookAmong([library], method, `The library for "${specifier}"`));
}

shared[Symbol.for('needle.registerLibrary')] ??= registerLibrary;
