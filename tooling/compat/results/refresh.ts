import { createRegistry, token, type Token } from '@needle/core';
import {
  type ConfigSchema,
  type ConfigSource,
  evict,
  layers,
  liveConfig,
  redefine,
  refresh,
  sharedRegistry,
  stopHoldingDrains,
  subscribe,
  unregister,
} from '@needle/refresh';

declare const source: ConfigSource;
declare const schema: ConfigSchema<{ port: number }>;

export const Config = token<{ port: number }>('Config');
export const plugin = refresh();
export const named = liveConfig('config', source, { schema });
export const keyed = liveConfig(Config, source);
export const registry = createRegistry().use(plugin).use(named).use(keyed);

export const results = [
  registry.refresh('config'),
  registry.replace('config', { port: 1 }),
  layers(source),
  stopHoldingDrains(registry),
  evict(registry, 'config'),
  redefine(registry, () => {}),
  sharedRegistry(registry, (container) => container.registerValue('port', 80)),
  unregister(registry, 'config'),
  subscribe(registry, 'config', () => {}),
] as const;

export const configNamed = <K extends string>(name: K) => liveConfig(name, source);
export const configKeyed = <K extends Token<object>>(key: K) => liveConfig(key, source);
