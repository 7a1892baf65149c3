import type { Container, Plugin } from '@needle/core';
import type { WithPlugin } from '@needle/core/plugin';
import { refuse } from '../refuse.js';
import { hookIn } from './hook.js';
import { importFrom, type Origin } from './import-from.js';
import { install, itself } from './install.js';
import { installOnce } from './install-once.js';
import { published } from './published.js';

/** The options of `require` and `requireLibrary`. */
interface RequireOptions {
  /** The file or folder that the specifier resolves from, such as `import.meta.url`. Default: the working folder. */
  from?: Origin;
}

type Arguments = [target?: string, method?: string, options?: RequireOptions];

/** In the type of a child registry or a builder, `this` is the methods alone. */
type Adding<This, Adds> = WithPlugin<This extends Container ? This : Container, Plugin<Adds>>;

// TypeScript infers all type arguments or none, so the forms that are given `Adds` take the container from `this`.
export interface RequireMethods {
  /**
   * Imports a module and calls a hook in it, at each call. Resolves to this container.
   *
   * @param specifier - A package or a path.
   * @param rest - The dotted name of the export that has the hook, the hook's name, and `{ from }`. All are optional.
   * @throws `INVALID_CONFIGURATION` if the module, the export or the hook is missing. What the hook throws, unchanged.
   * @example
   * ```ts
   * await createRegistry().use(extras()).require('./shop.js', 'billing', 'setUp', { from: import.meta.url });
   * ```
   */
  require<C, Specifier extends string>(this: C, specifier: Specifier, ...rest: Arguments): Promise<C>;
  /** The same, and adds the services `Adds` to the container's type. */
  require<Adds>(specifier: string, ...rest: Arguments): Promise<Adding<this, Adds>>;

  /**
   * Imports a service library and calls its hook, once for each container. Resolves to this container.
   *
   * @param specifier - A package, a path, or a name that was given to `registerLibrary`.
   * @param options - `from` is where the specifier resolves from.
   * @throws `INVALID_CONFIGURATION` if the module or its hook is missing. What the hook throws, unchanged.
   * @example
   * ```ts
   * await createRegistry().use(extras()).requireLibrary('./greetings.js', { from: import.meta.url });
   * ```
   */
  requireLibrary<C, Specifier extends string>(this: C, specifier: Specifier, options?: RequireOptions): Promise<C>;
  /** The same, and adds the services `Adds` to the container's type. */
  requireLibrary<Adds>(specifier: string, options?: RequireOptions): Promise<Adding<this, Adds>>;
}

function originOf(call: string, specifier: unknown, options: RequireOptions = {}): Origin | undefined {
  if (typeof specifier !== 'string' || !specifier) refuse(`${call} takes the name or the path of a module.`);
  if (typeof options !== 'object' || !options || 'href' in options) refuse(`${call} takes its options as { from }.`);
  const { from, ...unknown } = options;
  for (const key in unknown) refuse(`${call} has no option "${key}". It has "from".`);
  return from;
}

export async function requireModule(
  container: Container,
  specifier: string,
  ...[target, method, options]: Arguments
): Promise<Container> {
  const from = originOf('require()', specifier, options);
  if ([target, method].some((name) => name !== undefined && typeof name !== 'string')) {
    refuse('require() takes a specifier, the name of an export, the name of a method, and then options.');
  }
  await install(itself(container), hookIn(await importFrom(specifier, from), specifier, target, method));
  return container;
}

export async function requireLibrary(
  container: Container,
  specifier: string,
  options?: RequireOptions,
): Promise<Container> {
  const from = originOf('requireLibrary()', specifier, options);
  const module = published.has(specifier) ? {} : await importFrom(specifier, from);
  // Importing the module may have published its hook.
  await installOnce(itself(container), published.get(specifier) ?? hookIn(module, specifier));
  return container;
}
