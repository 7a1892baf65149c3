/** The proxies of refreshable services. Each stays the same while what it stands for changes. */
export const stableProxies = new WeakSet<object>();
