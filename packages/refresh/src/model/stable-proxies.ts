import { shared } from './shared.js';

/** The proxies of refreshable services. Each stays the same while what it stands for changes. */
export const stableProxies = shared('stableProxies', () => new WeakSet<object>());
