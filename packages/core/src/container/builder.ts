import type { Container } from '../types/container.js';
import type { NamespaceOptions } from '../types/options.js';
import type { Library } from '../types/plugin.js';
import type { ServiceName } from '../types/services.js';
import { machinery } from './lookup.js';
import { findMethod, type State } from './state.js';

type Untyped = Record<'namespace' | 'namespaceDefine' | 'use' | 'register', (...args: unknown[]) => unknown>;

/** The builder's own methods. Register a subclass as `definitionContextFactory` to add more. */
export class DefinitionContext {
  /** The container that is being defined. */
  declare readonly container: Container;

  constructor(container: Container) {
    this.container = container;
  }

  /** Registers a namespace that is filled at its first use. */
  namespace(name: ServiceName, fill: (namespace: Container) => unknown, options?: NamespaceOptions): void {
    (this.container as unknown as Untyped).namespace(name, fill, options);
  }

  /** Registers a namespace and fills it at once, through a builder. */
  namespaceDefine(name: ServiceName, define: (builder: this) => unknown, options?: NamespaceOptions): void {
    (this.container as unknown as Untyped).namespaceDefine(name, define, options);
  }

  /** Installs a plugin or a service library. */
  use(plugin: Library): void {
    (this.container as unknown as Untyped).use(plugin);
  }
}

/** An object on which any unknown method registers a service of that name. */
export function createBuilder(state: State): unknown {
  const { container } = state;
  const Context = machinery<new (container: unknown) => Record<ServiceName, unknown>>(
    state,
    'definitionContextFactory',
  );
  const builder: object = new Proxy(new Context(container), {
    get(context, name) {
      if (name in context || name === 'then') {
        const member = context[name];
        return typeof member === 'function' ? member.bind(context) : member;
      }
      const method = findMethod(state, name);
      return (...args: unknown[]) => {
        if (method) return method(container, ...args);
        (container as unknown as Untyped).register(name, ...args);
        return builder;
      };
    },
  });
  return builder;
}
