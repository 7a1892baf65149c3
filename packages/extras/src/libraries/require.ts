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
  /** Imports a module, walks to its dotted export `target`, and calls the hook there. Resolves to this container. */
  require<C, Specifier extends string>(this: C, specifier: Specifier, ...rest: Arguments): Promise<C>;
  /** The same, and adds the services `Adds` to the container's type. */
  require<Adds>(specifier: string, ...rest: Arguments): Promise<Adding<this, Adds>>;

  /** Imports a service library and calls its hook, once per container. Resolves to this container. */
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
