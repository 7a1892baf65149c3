import { type Container, createRegistry } from '@needle/core';
import { disposeInstances, instancesOf } from '@needle/core/plugin';
import { expectTypeOf } from 'expect-type';

// A variable of this type holds any registry, and allows any use of it.
let registry: ReturnType<typeof createRegistry> = createRegistry();
registry.register('port', () => 80);
registry = createRegistry().registerValue('host', 'localhost');
void registry.host;

// No call returns `any`, and a type argument is kept.
expectTypeOf(createRegistry({ strict: Math.random() > 0.5 })).toEqualTypeOf<Container>();
expectTypeOf(createRegistry<unknown>({ strict: Math.random() > 0.5 })).not.toBeAny();
expectTypeOf<ReturnType<typeof createRegistry<{ port: number }>>['port']>().toEqualTypeOf<number>();

// `dispose` is a callback for any result, and still takes its options.
const other = createRegistry();
void Promise.resolve(1).then(other.dispose.bind(other));
void other.start().then(other.dispose.bind(other));
process.on('SIGTERM', other.dispose.bind(other));
expectTypeOf<Parameters<Container['dispose']>[0]>().toEqualTypeOf<{ timeout?: number } | undefined>();
// @ts-expect-error A timeout is a number.
void other.dispose({ timeout: '1' });

// So are a pipeline's `reset` and `disposeInstances`.
const pipeline = other.register('pool', () => 1).pipeline('pool');
void Promise.resolve(1).then(pipeline.reset.bind(pipeline));
void [instancesOf(other)].map(disposeInstances);
