import {
  absent,
  Container,
  createRegistry,
  decorate,
  DefinitionContext,
  graphOf,
  live,
  mount,
  NeedleError,
  onDispose,
  onStart,
  onStop,
  override,
  PipelineElement,
  ready,
  resolveTagged,
  scopeValue,
  signalOf,
  taggedAnywhere,
  timeBuilds,
  token,
  unwrap,
} from '@needle/core';

export class Pool {}
export const Port = token<number>('Port');
export const user = scopeValue<string>();
export const plugin = timeBuilds();

export const chained = createRegistry()
  .use(plugin)
  .register('user', user)
  .registerValue(Port, 80)
  .registerClass(Pool)
  .registerAsync('size', async () => 1)
  .register('printer', (_c, _point, color: boolean) => color, { model: 'prototype', parameterized: true })
  .namespace('mail', (mail) => mail.register('from', () => 'a'));
export const declared = createRegistry<{ size: number }>();
export const child = createRegistry({ parent: chained });
export const strict = createRegistry({ strict: true }).register('user', user).registerClass(Pool);
export const strictChild = createRegistry({ strict: true, parent: strict });
export const perhapsStrict = createRegistry({ strict: Math.random() > 0.5 });
export const holder = strict.register('container', (c) => ({ c }));

export const members = {
  scope: strict.createScope(),
  fork: strict.fork(),
  started: chained.start(),
  point: chained.point('size'),
  pipeline: chained.pipeline('size'),
  lifetime: chained.pipeline('size').lifetime,
  elements: chained.pipelineElements,
  models: chained.serviceModels,
  defaults: chained.defaults,
  namespace: chained.mail,
  root: chained.root,
  keys: chained.keys(),
  printer: chained.printer,
  dispose: chained.dispose.bind(chained),
  start: chained.start.bind(chained),
};

export const results = [
  new Container(),
  new DefinitionContext(chained),
  new NeedleError('DISPOSED', 'It is closed.'),
  new PipelineElement(members.point, 'element', 0, {}),
  decorate(chained, 'size', (size) => size + 1),
  override(strict, Pool, () => new Pool()),
  graphOf(chained),
  live(chained, 'user'),
  onDispose(chained, () => {}),
  ready(chained, 'size'),
  signalOf(chained),
  unwrap(chained.mail),
  resolveTagged(chained, Port),
  taggedAnywhere(chained, Port),
  absent(),
  onStart(createRegistry(), () => {}),
  onStop(createRegistry(), () => {}),
] as const;

export const childOf = <P extends Container>(parent: P) => createRegistry({ parent });
export const strictChildOf = <P extends Container>(parent: P) => createRegistry({ parent, strict: true });
export const declaring = <S>() => createRegistry<S>();
export const declaringStrictly = <S>() => createRegistry<S>({ strict: true });
export const holding = <T>(value: T) => createRegistry().registerValue('value', value);
export const tokenFor = <T>() => token<T>('any');
export const scopeValueFor = <T>() => scopeValue<T>();
export const sizeIn = <C extends Container<{ size: number }>>(c: C) => c.size;
export const scopeIn = <C extends Container>(c: C) => c.createScope();
export const lookUp = <C extends Container>(c: C, name: string) => c.get(name as never);
export const follow = <C extends Container>(c: C) => live(c, Pool, ...([] as never));
export const addTo = <C extends Container>(c: C) => c.register('size' as never, (() => 1) as never);
export const useIn = <C extends Container>(c: C) => c.use(plugin as never);

const library = { registerServices: (c: Container<{ size: number }>) => c.register('half', ({ size }) => size / 2) };
export const mounted = mount('eu', library, { with: { size: () => 2 }, exports: ['half'] });
export const withModules = strict.use(mounted).use(mount('us', library, { with: { size: () => 4 } }));
export const module = withModules.eu;
export const mountAs = <Name extends string>(name: Name) => mount(name, library);
