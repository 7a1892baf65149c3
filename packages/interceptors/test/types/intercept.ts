import { createRegistry, type ServicePoint } from '@needle/core';
import {
  type Interceptor,
  type InterceptorAction,
  type InterceptorChain,
  type InterceptorClass,
  type InterceptorContext,
  interceptors,
} from '@needle/interceptors';
import { expectTypeOf } from 'expect-type';

interface Calculator {
  precision: number;
  add(a: number, b: number): number;
  parse(text: string): Promise<number>;
}
declare const calculator: Calculator;

const registry = createRegistry()
  .use(interceptors())
  .register('calc', () => calculator)
  .register('shout', () => (text: string) => text.toUpperCase())
  .register('pool', (_c, _point, _shard: number) => calculator, { parameterized: true })
  .registerAsync('remote', async () => calculator)
  .namespace('math', (ns) => ns.register('dates', () => new Map<string, Date>()));

// The context follows the service.
registry.intercept('calc').doing((chain, context) => {
  expectTypeOf(context.method).toEqualTypeOf<'add' | 'parse' | 'precision'>();
  expectTypeOf(context.target).toEqualTypeOf<Calculator>();
  expectTypeOf(context.data.anything).toBeUnknown();
  if (context.method === 'add') expectTypeOf(context.args).toEqualTypeOf<[a: number, b: number]>();
  if (context.kind === 'set') expectTypeOf(context.args).toEqualTypeOf<[value: number]>();
  // @ts-expect-error parse() takes text
  if (context.method === 'parse') context.args = [1];
  // @ts-expect-error there is no such method
  if (context.method === 'subtract') return;
  expectTypeOf(chain.processNext(context)).toBeUnknown();
});
registry.intercept('shout').doing((_, { method, args }) => {
  expectTypeOf(method).toEqualTypeOf<'call'>();
  expectTypeOf(args).toEqualTypeOf<[text: string]>();
});
registry.intercept('pool').doing((_, { target }) => expectTypeOf(target).toEqualTypeOf<Calculator>());
registry.intercept('remote').doing((_, { target }) => expectTypeOf(target).toEqualTypeOf<Calculator>());
registry.math.intercept('dates').doing((_, { target }) => expectTypeOf(target).toEqualTypeOf<Map<string, Date>>());

// A general interceptor fits every service, however it is declared.
class Timing implements Interceptor {
  constructor(_point: ServicePoint, _options: { unit: string }) {}
  process(chain: InterceptorChain, context: InterceptorContext): unknown {
    return chain.processNext(context);
  }
}
declare const General: InterceptorClass;
declare const general: InterceptorAction;
registry
  .intercept('calc')
  .with(Timing)
  .withOptions({ unit: 'ms', priority: 1, exclude: ['add(2)'] });
registry.intercept('calc').with(General);
registry.intercept('calc').with(() => General);
registry.intercept('calc').doing(general);
registry.intercept('shout').doing(general);
registry.intercept('calc').with((c) => (expectTypeOf(c.calc).toEqualTypeOf<Calculator>(), Timing));

// One for a certain type fits no other.
declare const ForCalculators: InterceptorClass<Calculator>;
declare const forCalculators: InterceptorAction<Calculator>;
registry.intercept('calc').with(ForCalculators);
registry.intercept('calc').doing(forCalculators);
// @ts-expect-error not a calculator
registry.intercept('shout').with(ForCalculators);
// @ts-expect-error not a calculator
registry.intercept('shout').doing(forCalculators);

// @ts-expect-error unknown service
registry.intercept('calk');
// @ts-expect-error no process()
registry.intercept('calc').with(class {});
// @ts-expect-error a class goes to with()
registry.intercept('calc').doing(Timing);
// @ts-expect-error patterns come in an array
registry.intercept('calc').withOptions({ exclude: 'add' });
// @ts-expect-error the plugin is not installed
createRegistry().registerValue('calc', calculator).intercept('calc');

createRegistry<{ calc: Calculator }>()
  .use(interceptors())
  .define((b) => {
    b.calc(() => calculator);
    b.intercept('calc').doing((_, { target }) => expectTypeOf(target).toEqualTypeOf<Calculator>());
    // @ts-expect-error unknown service
    b.intercept('calk');
  });
