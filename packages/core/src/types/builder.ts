import type { Container } from './container.js';
import type { NamespaceOptions } from './options.js';
import type { Library } from './plugin.js';
import type { ServiceName } from './services.js';

type Untyped = Record<'namespace' | 'namespaceDefine' | 'use', (...args: unknown[]) => unknown>;

/**
 * The class behind the builder that `define` passes to its block. To add methods to builders, register a subclass as
 * `definitionContextFactory`, and declare the methods in `BuilderMembers`.
 *
 * @example
 * ```ts
 * class WithConstants extends DefinitionContext {
 *   constant(name: string, value: unknown) {
 *     this.container.registerValue(name, value);
 *   }
 * }
 * createRegistry().registerValue('definitionContextFactory', WithConstants);
 * ```
 */
export class DefinitionContext {
  /** The container that is being defined. */
  declare readonly container: Container;

  constructor(container: Container) {
    this.container = container;
  }

  /** Registers a namespace. `fill` runs when the namespace is first used. */
  namespace(name: ServiceName, fill: (namespace: Container) => unknown, options?: NamespaceOptions): void {
    (this.container as unknown as Untyped).namespace(name, fill, options);
  }

  /** Registers a namespace, and calls `define` with its builder at once. */
  namespaceDefine(name: ServiceName, define: (builder: this) => unknown, options?: NamespaceOptions): void {
    (this.container as unknown as Untyped).namespaceDefine(name, define, options);
  }

  /** Installs a plugin or a service library. */
  use(plugin: Library): void {
    (this.container as unknown as Untyped).use(plugin);
  }
}
