import { type Container, createRegistry } from '@needle/core';
import {
  keepThread,
  lifecycles,
  outcomeOf,
  type ThreadMethods,
  threadPerFetch,
  threadPerRequest,
} from '@needle/pipeline';

export const plugin = lifecycles();
export const registry = createRegistry().use(plugin).registerValue('size', 1);

export const results = [
  registry.runThread((thread) => thread),
  keepThread(registry, () => registry),
  outcomeOf(registry),
  threadPerFetch(registry, () => 'response'),
  threadPerRequest(registry),
] as const;

export const middlewareFor = <C extends Container & ThreadMethods>(c: C) => threadPerRequest(c);
export const handlerFor = <C extends Container & ThreadMethods>(c: C) => threadPerFetch(c, (request) => request);
