import { createRequire } from 'node:module';
import type { CryptoServices, Registrar } from './types.js';

export type { CryptoServices, Passwords, Tokens } from './types.js';

// Unlike `import()`, this loads a module without waiting, so the services stay synchronous.
const load = createRequire(import.meta.url);

/** Registers the namespace `crypto`. Each implementation is loaded at the first lookup of its service. */
export function register_services(container: Registrar): void {
  container.namespace('crypto', (crypto) => {
    crypto.register('passwords', () => (load('./passwords.js') as typeof import('./passwords.js')).passwords);
    crypto.register('tokens', () => (load('./tokens.js') as typeof import('./tokens.js')).tokens);
  });
}

/** The library for `use()`. Its type tells the container what it adds. */
const library: { register_services(container: object): void; '~plugin'?: { adds: CryptoServices } } = {
  register_services,
};

export default library;
