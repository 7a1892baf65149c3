import { type AnyPlugin, use } from '../container/use.js';
import { recordQuestion } from '../graph/edges.js';
import { refuse } from '../model/errors.js';
import { isKey, nameOf, textOf } from '../model/names.js';
import type { Factory } from '../model/point.js';
import { additionsOf, pointsIn, type State } from '../model/state.js';
import { suggest } from '../model/suggest.js';
import { createView, LINK, linkOf, type View } from '../model/view.js';
import { Singleton } from '../resolution/lifetimes.js';
import { notFound } from '../resolution/lookup.js';
import type { DefinitionContext } from '../types/builder.js';
import type { Container } from '../types/container.js';
import type { ServiceKey } from '../types/keys.js';
import type { Exportable, Factories, Mounted } from '../types/mount.js';
import type { Library, UsedBy } from '../types/plugin.js';
import type { ServiceName } from '../types/services.js';
import { fillAroundGiven } from './given-services.js';
import { type ModuleRecord, recordOf, setRecord } from './module-record.js';
import { type PublicSide, publicSideOf } from './module-views.js';
import { handOutNamespace, missingIn, WALLS } from './walls.js';

interface ModuleLibrary extends AnyPlugin {
  publicServices?: unknown;
  requiredServices?: unknown;
}

type Refuse = (message: string) => never;

function namesIn(keys: unknown, what: string, fail: Refuse): ServiceName[] | undefined {
  if (keys === undefined) return undefined;
  if (!Array.isArray(keys) || !keys.every(isKey)) fail(`"${what}" must be an array of names, tokens or classes.`);
  return (keys as ServiceKey[]).map(nameOf);
}

function factoriesIn(given: unknown, fail: Refuse): Map<ServiceKey, Factory> {
  if (typeof given !== 'object' || !given || Array.isArray(given))
    fail('"with" must be an object or a Map of factories.');
  const factories: Map<ServiceKey, Factory> = new Map(
    given instanceof Map ? given : Reflect.ownKeys(given).map((name) => [name, Reflect.get(given, name)]),
  );
  for (const [key, factory] of factories) {
    if (typeof factory !== 'function')
      fail(`"with" needs a factory for "${textOf(nameOf(key))}", such as () => value.`);
  }
  return factories;
}

/** A module's lifetime. Its slot keeps the namespace itself, where tools find all its services. Lookups get less. */
class ModuleLifetime extends Singleton {
  /** The public side as the container around the module sees it. Nearly all lookups are that container's. */
  #side: PublicSide | undefined;

  override call(container: View): View {
    const module = linkOf(super.call(container) as View).state;
    const { state, node } = container[LINK];
    if (state !== module.parent) return handOutNamespace(container, module);
    if (this.#side?.state.container !== module.container) this.#side = publicSideOf(module, state);
    return node ? createView(this.#side.state, node) : this.#side.view;
  }
}

/** A factory that fails unless the module finds all that its library requires. */
const checkRequired: Factory = async (view) => {
  const { state } = view[LINK];
  // So a draft that removes one of them runs this check again.
  recordOf(state)!.required.forEach(recordQuestion);
  const [missing] = missingIn(state);
  if (missing !== undefined) throw notFound(view, missing);
};

function checkExported(module: State, { exported = new Set() }: ModuleRecord): void {
  const own = pointsIn(module).flatMap(({ name, settings }) => (settings.builtIn ? [] : textOf(name)));
  for (const name of exported) {
    if (module.definitions.points?.has(name)) continue;
    const advice = suggest(textOf(name), own) ?? `It has: ${own.join(', ') || 'nothing'}.`;
    refuse(
      `the module cannot export "${textOf(name)}", which its library does not register. ${advice}`,
      module.container,
    );
  }
}

function fill(module: State, library: ModuleLibrary, record: ModuleRecord, given: Map<ServiceKey, Factory>): void {
  module.walls = WALLS;
  setRecord(module, record);
  // It is eager and comes first, so that `start()` and `verify` run it before the module's own services.
  if (record.required.length) {
    module.container.registerAsync('requiredServices', checkRequired as () => Promise<void>, { builtIn: true });
  }
  // Each mount runs the hook, even if a container above has used the library under its `pluginName`.
  if (library.pluginName) additionsOf(module).set(`plugin ${library.pluginName}`, false);
  fillAroundGiven(module, given, () => use(module, library));
  checkExported(module, record);
}

/**
 * Makes a service library a module: a namespace whose names do not reach the application, and whose private services
 * the application cannot reach. Pass the result to `use`. One library can be mounted many times, under different names.
 *
 * The library may list `publicServices`, which the outside can look up, and `requiredServices`, which `start()` and
 * `verify` check for. Without `publicServices` or `exports`, all that it registers is public.
 *
 * @param name - The module's name in the container that uses it.
 * @param library - An object or module with a `registerServices` or `register_services` hook.
 * @param options - `with` has factories for services that only this module sees. They look services up in the
 * container around the module. `exports` lists the public services, in place of the library's `publicServices`.
 * @throws `INVALID_CONFIGURATION` if the library has no hook or an option is wrong. `use` throws it if the hook is
 * async or does not register a service that is listed as public.
 * @example
 * ```ts
 * const payments = {
 *   publicServices: ['gateway'] as const,
 *   registerServices: (container: Container<{ url: string }>) =>
 *     container.register('http', (c) => new URL(c.url)).register('gateway', (c) => ({ host: c.http.host })),
 * };
 * const registry = createRegistry()
 *   .use(mount('eu', payments, { with: { url: () => 'https://eu.example' } }))
 *   .use(mount('us', payments, { with: { url: () => 'https://us.example' } }));
 * registry.eu.gateway.host; // 'eu.example'
 * ```
 */
export function mount<
  Name extends ServiceName,
  L extends Library,
  Outer = Container,
  With = unknown,
  const Exports extends readonly Exportable<L>[] = never,
>(
  name: Name,
  library: L,
  options?: { with?: With & Factories<NoInfer<Outer>, NoInfer<L>>; exports?: Exports },
): NoInfer<Mounted<Name, L, Outer, With, Exports>> & UsedBy<Outer>;
export function mount(name: ServiceName, library: ModuleLibrary, options: object = {}): unknown {
  if (typeof name !== 'string' && typeof name !== 'symbol') refuse('mount() takes a name, a library and options.');
  const fail: Refuse = (message) => refuse(message, { fullName: textOf(name) });
  if (typeof (library?.registerServices ?? library?.register_services) !== 'function') {
    fail('mount() takes a library with registerServices or register_services.');
  }
  if (typeof options !== 'object' || !options || Array.isArray(options))
    fail('mount() takes its options as an object.');
  const { with: factories = {}, exports, ...unknown } = options as Record<string, unknown>;
  for (const key in unknown) fail(`mount() has no option "${key}". It has "with" and "exports".`);

  const given = factoriesIn(factories, fail);
  const exported = namesIn(exports, 'exports', fail) ?? namesIn(library.publicServices, 'publicServices', fail);
  const record: ModuleRecord = {
    library: library.pluginName,
    exported: exported && new Set(exported),
    given: new Set([...given.keys()].map(nameOf)),
    required: namesIn(library.requiredServices, 'requiredServices', fail) ?? [],
  };
  return {
    registerServices(container: View): void {
      const define = (builder: DefinitionContext): void =>
        fill(linkOf(builder.container).state, library, record, given);
      Reflect.apply(container.namespaceDefine, container, [name, define, { pipeline: [ModuleLifetime] }]);
    },
  };
}
