import type { Container } from '@needle/core';
import { peekThrough, scopeOf } from '@needle/core/plugin';
import type { Fields } from './format/entry.js';
import type { ConfiguredSecrets } from './secrets/configured.js';

/** What a log factory knows of the registry that it serves. One that is used without a registry knows nothing. */
export interface Host {
  container?: Container;
  configured?: ConfiguredSecrets;
  /** Returns the fields of the current thread, if the option `context` is set. */
  threadFields?: () => Fields | undefined;
}

const hosts = new WeakMap<object, Host>();

/** The record that the plugin, the tracer and a log factory share, without a public member on `LogFactory`. */
export function hostOf(service: object): Host {
  const logs = (peekThrough(service) ?? service) as object;
  if (!hosts.has(logs)) hosts.set(logs, {});
  return hosts.get(logs)!;
}

/** Lets a log factory that the user has registered find the current thread. Returns the factory. */
export function attach<Logs extends object>(logs: Logs, container: Container): Logs {
  const host = hostOf(logs);
  while (!host.container && scopeOf(container)) container = container.parent!;
  host.container ??= container;
  return logs;
}
