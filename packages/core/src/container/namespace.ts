import { isPromise, type Factory } from './point.js';
import { refuse } from '../errors.js';
import { machinery } from './lookup.js';
import { STATE, type State, type View } from './state.js';

export type ContainerClass = new (options: { name?: string; parent?: View }) => View;

/** Makes a child that lives and dies with `parent`. */
export function createNamespace(Class: ContainerClass, parent: State, name: string | undefined): View {
  const namespace = new Class({ name, parent: parent.container });
  if (!namespace[STATE]) refuse('"namespaceImplFactory" must be a subclass of Container.');
  Object.assign(namespace[STATE], { home: parent.home, level: parent.level });
  return namespace;
}

export function checkBlock(block: unknown): void {
  if (typeof block !== 'function') refuse('A block that registers services must be a function.');
}

/** Calls a block that registers services. One that went on after an `await` would leave the container half filled. */
export function callBlock(block: (argument: never) => unknown, argument: unknown): void {
  checkBlock(block);
  const result = block(argument as never);
  if (isPromise(result)) {
    result.catch(() => {});
    refuse('A block that registers services cannot be async. For a library, use requireLibrary() from @needle/extras.');
  }
}

export function namespaceFactory(fill: (namespace: View) => unknown, defaults: State['defaults']): Factory {
  return (_, { owner, name }) => {
    const namespace = createNamespace(machinery(owner, 'namespaceImplFactory'), owner, String(name));
    namespace[STATE].defaults = defaults;
    callBlock(fill, namespace);
    return namespace;
  };
}
