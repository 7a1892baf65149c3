import { refuse } from '../model/errors.js';
import type { Factory } from '../model/point.js';
import type { State } from '../model/state.js';
import { LINK, type View } from '../model/view.js';
import { isPromise } from '../proxy/promise.js';
import { silence } from '../resolution/frames.js';
import { machinery } from '../resolution/lookup.js';

export type ContainerClass = new (options: { name?: string; parent?: View }) => View;

/** A function that registers services in the container or builder that it is given. */
export type Block = (target: unknown) => unknown;

/** Makes a child that lives and dies with `parent`. */
export function createNamespace(Class: ContainerClass, parent: State, name: string | undefined): State {
  const link = new Class({ name, parent: parent.container })[LINK];
  if (!link) refuse('"namespaceImplFactory" must be a subclass of Container.');
  link.state.home = parent.home;
  link.state.definitions.isStrict = parent.definitions.isStrict;
  return link.state;
}

export function checkBlock(block: unknown): void {
  if (typeof block !== 'function') refuse('A block that registers services must be a function.');
}

/** Calls a block. One that went on after an `await` would leave the container half filled. */
export function callBlock(block: Block, target: unknown): void {
  checkBlock(block);
  const result = block(target);
  if (isPromise(result)) {
    silence(result);
    refuse('A block that registers services cannot be async. For a library, use requireLibrary() from @needle/extras.');
  }
}

/** The factory of a namespace. `targetOf` returns what its block is handed, if not the namespace itself. */
export function namespaceFactory(parent: State, block: Block, targetOf?: (namespace: State) => unknown): Factory {
  // What is no function is refused as any other factory is, with the name.
  if (typeof block !== 'function') return block;
  const { defaults } = parent.definitions;
  return (_, { owner, name }) => {
    const namespace =
      owner.tree.draft?.reopen(owner, name) ??
      createNamespace(machinery(owner, 'namespaceImplFactory'), owner, String(name));
    namespace.definitions.defaults = defaults;
    callBlock(block, targetOf ? targetOf(namespace) : namespace.container);
    return namespace.container;
  };
}
