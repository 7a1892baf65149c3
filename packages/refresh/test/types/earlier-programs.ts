import { createRegistry, type ServiceName } from '@needle/core';
import { type ConfigSource, liveConfig } from '@needle/refresh';
import { expectTypeOf } from 'expect-type';

declare const source: ConfigSource;

// A name may be a type parameter.
export const named = <K extends string>(name: K) => liveConfig(name, source);
export const anyName = <K extends ServiceName>(name: K) => liveConfig<K, { port: number }>(name, source);
expectTypeOf(createRegistry().use(named('config')).config).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(createRegistry().use(anyName('config')).config).toEqualTypeOf<{ port: number }>();
