import { isPlain } from '../analysis/data.js';
import { Effects } from '../analysis/effects.js';
import type { Edge } from '../analysis/graph.js';
import type { Use } from '../analysis/syntax.js';
import type { Program } from '../loading/program.js';
import type { Run } from '../loading/run.js';
import { contentsOf, stateOf } from './contents.js';
import { identityOf } from './identity.js';

/** The top-level variables of one version of the program, as the comparison of registrations needs them. */
export class TopLevel {
  readonly #program: Program;
  readonly #effects: Effects;
  readonly #keys: Set<string>;
  #changeable: Set<string> | undefined;

  constructor(program: Program) {
    this.#program = program;
    this.#effects = new Effects(program.graph, (key) => program.variablesAround(key));
    this.#keys = new Set(program.graph.keys());
  }

  /** The values of all top-level variables. A save keeps each that has not changed, so they compare by identity. */
  values(): unknown[] {
    return [...this.#program.runs.values()].flatMap((run) => Object.values(run.values?.() ?? {}));
  }

  /** The objects inside the values that this version has created anew. */
  renewed(): Set<unknown> {
    const { plan, graph } = this.#program;
    const keys = [...(plan?.stale ?? [])].filter((key) => graph.vertices.get(key)?.unit.isCode === false);
    return new Set(keys.flatMap((key) => contentsOf(this.#program.valuesOf(key) ?? [])));
  }

  /** Primitives that are equal in two versions only if a use of a top-level variable means the same in both. */
  describe(run: Run, use: Use): unknown[] {
    return this.#program.graph.resolve(run.module, use).flatMap((edge) => {
      const { key } = edge;
      return this.#keys.has(key) || this.#program.graph.vertices.has(key)
        ? (this.#constantAt(edge) ?? [key, this.#program.versionOf(key)])
        : [key];
    });
  }

  /** Records the state of the variables. The function that it returns lists the units whose state has changed since. */
  watch(): () => string[] {
    const read = (key: string): unknown[] => stateOf(this.#program.valuesOf(key) ?? []);
    const before = [...this.#changeableKeys()].map((key) => [key, read(key)] as const);
    return () =>
      before.flatMap(([key, old]) => {
        const now = read(key);
        return now.length === old.length && now.every((each, index) => Object.is(each, old[index])) ? [] : key;
      });
  }

  #changeableKeys(): Set<string> {
    // Vite gives each key of a JSON file a variable, and lists them in the default export. That changes none of them.
    return (this.#changeable ??= new Set(
      [...this.#program.graph.vertices.values()]
        .flatMap(({ module, edges }) => (module.id.endsWith('.json') ? [] : edges))
        .flatMap((edge) => (this.#effects.mayChange(edge) ? edge.key : [])),
    ));
  }

  /** Whether nothing can change a unit's data: no code that uses it, and no code that uses the same objects. */
  #isConstant(key: string): boolean {
    const { unit, module, edges } = this.#program.graph.vertices.get(key)!;
    const isSealed = (each: string): boolean => !this.#changeableKeys().has(each);
    if (module.id.endsWith('.json')) return module.units.every((each) => isSealed(each.key));
    return isSealed(key) && !unit.runs && !edges.some((edge) => this.#effects.mayChange(edge));
  }

  /** The primitive that an edge reads, as in `settings.url`. The rest of `settings` then does not matter. */
  #constantAt({ key, name, path, specifier }: Edge): [unknown] | undefined {
    const variables = this.#program.variablesAround(key);
    if (!variables || specifier || !(name in variables) || this.#changeableKeys().has(key)) return undefined;
    let value = variables[name];
    if (Object(value) === value && !this.#isConstant(key)) return undefined;
    for (const member of path) {
      if (member === undefined || !isPlain(value)) break;
      value = value[member];
    }
    return Object(value) === value ? undefined : [identityOf(value)];
  }
}
