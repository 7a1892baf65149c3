import { ssrDynamicImportKey } from 'vite/module-runner';
import type { Outline, Unit } from './outline.js';
import type { Use } from './syntax.js';

/** Where a specifier leads: to a module of the project, to one of its CommonJS files, or to a package. */
export interface Target {
  kind: 'module' | 'commonjs' | 'package';
  id: string;
}

/** One version of a file of the project. */
export interface Module extends Outline {
  id: string;
  code: string;
  /** A specifier that is missing here belongs to an `import()` that would fail. */
  targets: Map<string, Target>;
}

/** A use, followed through imports and re-exports to what it names. Its path begins after that name. */
export interface Edge extends Use {
  /** A unit's key, one of the two keys below, or the words for something that no save changes. */
  key: string;
  isOutside: boolean;
}

export interface Vertex {
  module: Module;
  unit: Unit;
  edges: Edge[];
}

/** Stands for all CommonJS files of the project, which Node loads and which are not analysed. */
export const COMMONJS = 'CommonJS';
/** Stands for all modules that were imported by a computed specifier. */
export const COMPUTED = 'computed imports';

/** One version of the project's modules, as a graph of top-level statements. */
export class Graph {
  /** In the order of evaluation. */
  readonly modules = new Map<string, Module>();
  /** The modules that were imported by a computed specifier. */
  readonly computed = new Set<string>();
  #vertices: Map<string, Vertex> | undefined;

  /** By key, in the order of evaluation. */
  get vertices(): Map<string, Vertex> {
    return (this.#vertices ??= new Map(
      [...this.modules.values()].flatMap((module) =>
        module.units.map((unit): [string, Vertex] => {
          const edges = unit.uses.flatMap((use) => this.resolve(module, use));
          return [unit.key, { module, unit, edges }];
        }),
      ),
    ));
  }

  /** The keys that a save can make stale. */
  keys(): string[] {
    return [...this.vertices.keys(), COMMONJS, COMPUTED];
  }

  add(module: Module): void {
    this.modules.set(module.id, module);
    this.#vertices = undefined;
  }

  /** What a use in `module` names. */
  resolve(module: Module, use: Use, seen = new Set<Use>()): Edge[] {
    const { name, specifier } = use;
    const units = name === 'eval' ? module.units : module.declarations.get(name);
    const imported = module.imports.get(name);
    const to = (key: string, isOutside = false): Edge => ({ ...use, key, isOutside });
    const whole = (from: string): Edge[] =>
      this.exported(module.targets.get(from), { ...use, path: [], access: 'read' }, seen);

    if (units) return units.map((unit) => to(unit.key));
    if (imported) return this.exported(module.targets.get(imported.specifier), use, seen);
    if (specifier) return whole(specifier);
    if (name === ssrDynamicImportKey) return [to(COMPUTED)];
    return [name === 'require' ? to(COMMONJS) : to(`global ${name}`, true)];
  }

  /** What a use of a module's namespace names. It is empty if the module has no such export. */
  exported(target: Target | undefined, use: Use, seen = new Set<Use>()): Edge[] {
    const [name, ...path] = use.path;
    const module = target?.kind === 'module' && this.modules.get(target.id);
    if (!module) {
      const edge = { ...use, path, key: `${target?.id} ${name}`, isOutside: true };
      const mayRequire = target?.kind === 'commonjs' || /^(node:)?module$/.test(target?.id ?? '');
      return mayRequire ? [edge, { ...edge, key: COMMONJS }] : [edge];
    }

    const follow = (local: Use, rest: Use['path']): Edge[] =>
      seen.has(local)
        ? []
        : this.resolve(
            module,
            { ...use, specifier: undefined, name: local.name, path: [...local.path, ...rest] },
            new Set(seen).add(local),
          );
    const own = name === undefined ? undefined : module.exports.get(name);
    if (own) return follow(own, path);
    const inherited = name === 'default' ? [] : module.stars.flatMap((star) => follow(star, use.path));
    if (name !== undefined) return inherited;
    const label = (each: string): Edge => ({ ...use, key: `export ${each}`, isOutside: false });
    return [...[...module.exports].flatMap(([each, local]) => [label(each), ...follow(local, path)]), ...inherited];
  }
}
