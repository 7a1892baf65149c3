import {
  Container,
  createRegistry,
  DefinitionContext,
  PipelineElement,
  type Plugin,
  type ServicePoint,
  timeBuilds,
} from '@needle/core';
import { on } from '@needle/core/plugin';
import { expectTypeOf } from 'expect-type';

const registry = createRegistry().registerValue('url', 'sqlite:');

// A library's needs and additions are read from its hook.
const library = {
  register_services: (c: Container<{ url: string }>) => c.register('audit', ({ url }) => [url]),
};
expectTypeOf(registry.use(library).audit).toEqualTypeOf<string[]>();
expectTypeOf(registry.use({ registerServices() {} }).use(timeBuilds()).url).toEqualTypeOf<string>();
expectTypeOf(registry.namespace('inner', (ns) => ns.use(library)).inner.audit).toEqualTypeOf<string[]>();
// @ts-expect-error: a need is not met
createRegistry().use(library);
// @ts-expect-error: a need has another type
createRegistry().registerValue('url', 5).use(library);
// @ts-expect-error: no hook
registry.use({});

// A plugin states them, and its methods reach factories, namespaces and scopes.
declare const clock: Plugin<{ now: Date }, { url: string }, { tick(): number }>;
export const timed = registry
  .use(clock)
  .register('started', (c) => [c.now, c.tick()] as const)
  .namespace('inner', (ns) => ns.register('ticks', (c) => c.tick()));
expectTypeOf(timed.started).toEqualTypeOf<readonly [Date, number]>();
expectTypeOf(timed.inner.tick()).toEqualTypeOf<number>();
expectTypeOf(timed.createScope().tick()).toEqualTypeOf<number>();
expectTypeOf(createRegistry<{ url: string }>().use(clock).now).toEqualTypeOf<Date>();
// @ts-expect-error: a need is not met
createRegistry().use(clock);
// @ts-expect-error: the plugin is not installed
registry.tick();
// @ts-expect-error: the name of a plugin's method is reserved
timed.registerValue('tick', 1);

class Counting extends PipelineElement {
  static override defaultPriority = 50;
  count = 0;
  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    this.count++;
    return this.next(container, point, ...args);
  }
}
registry.pipelineElements.set('counting', Counting);
registry.serviceModels.set('counted', ['singleton', 'counting']);
registry
  .register('a', () => 1, { pipeline: ['singleton', Counting] })
  .register('b', () => 1, { model: 'counted' })
  .pipeline('a')
  .add('counting', { priority: 150 })
  .add((next, container, point) => next(container, point));
// @ts-expect-error: no element
registry.register('a', () => 1, { include: [5] });

class Stamped extends Container {
  readonly createdAt = new Date();
}
class WithConstants extends DefinitionContext {}
registry.registerValue('namespaceImplFactory', Stamped).register('definitionContextFactory', () => WithConstants);
createRegistry<{ url: string }>().registerValue('namespaceImplFactory', Stamped);
// @ts-expect-error: no container class
registry.registerValue('namespaceImplFactory', Date);

on(registry, 'built', (point, value) => {
  expectTypeOf(point).toEqualTypeOf<ServicePoint>();
  expectTypeOf(value).toBeUnknown();
});
// @ts-expect-error: unknown event
on(registry, 'biult', () => {});
