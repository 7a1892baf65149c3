import { isAbsolute } from 'node:path';
import {
  createDefaultImportMeta,
  createNodeImportMeta,
  type FetchResult,
  ModuleRunner,
  type ModuleRunnerContext,
  ssrImportMetaKey,
} from 'vite/module-runner';
import { Graph, type Target } from '../analysis/graph.js';
import type { Unit } from '../analysis/outline.js';
import { type Plan, planOf } from '../analysis/plan.js';
import type { CommonJs } from './commonjs.js';
import type { Compiler } from './compiler.js';
import { type Compiled, positionAt, SourceError } from './positions.js';
import { Run, type Surroundings, type Values } from './run.js';

/** What all versions of a program share. */
export interface Tools extends Surroundings {
  compiler: Compiler;
  commonJs: CommonJs;
}

let lastVersion = 0;

/** One version of the project's code. It is loaded beside the version that is serving, and shares what has not changed. */
export class Program {
  readonly graph = new Graph();
  readonly runs = new Map<string, Run>();
  readonly commonJsVersion: number;
  /** What had to be evaluated again. The first version has no plan. */
  plan: Plan | undefined;
  readonly #tools: Tools;
  readonly #runner: ModuleRunner;
  readonly #inherited = new Set<string>();
  /** For each module that runs again, the units that it skips. */
  readonly #kept = new Map<string, Map<Unit, Values>>();
  readonly #ownVersion = ++lastVersion;
  readonly #versions = new Map<string, number>();

  constructor(tools: Tools) {
    this.#tools = tools;
    this.commonJsVersion = tools.commonJs.version;
    const invoke = async (payload: unknown): Promise<{ result: unknown }> => {
      const { name, data } = (payload as { data: { name: string; data: [string, string?] } }).data;
      return { result: name === 'fetchModule' ? this.#fetch(data[0], data[1]) : [] };
    };
    // Vite's `import.meta.resolve` installs a loader hook in the process, so only a module that calls it gets it.
    const createImportMeta = (file: string) =>
      (this.graph.modules.get(file)?.code.includes(`${ssrImportMetaKey}.resolve`)
        ? createNodeImportMeta
        : createDefaultImportMeta)(file);
    this.#runner = new ModuleRunner(
      { transport: { invoke }, hmr: false, sourcemapInterceptor: false, createImportMeta },
      {
        runInlinedModule: (context, _, { url }) => this.#run(url, context),
        runExternalModule: (id) => this.#external(id),
      },
    );
  }

  /** Compiles a module and all that it imports, and checks that each import exists. Nothing is evaluated. */
  async include(root: Target): Promise<void> {
    const { graph } = this;
    const added: Compiled[] = [];
    const seen = new Set(graph.modules.keys());
    const pending = [root];
    const visit = async ({ kind, id }: Target): Promise<void> => {
      if (kind !== 'module' || seen.has(id)) return;
      seen.add(id);
      const module = await this.#tools.compiler.compile(id);
      for (const { specifier } of module.imports.values()) await visit(module.targets.get(specifier)!);
      added.push(module);
      pending.push(...module.targets.values());
    };
    for (const target of pending) await visit(target);
    for (const module of added) graph.add(module);
    for (const module of added) this.#checkImports(module);
  }

  /** Works out what has changed since `before`, and takes over the rest. */
  succeed(before: Program, forced: Iterable<string>): void {
    const { stale } = (this.plan = planOf(before.graph, this.graph, (key) => before.variablesAround(key), forced));
    for (const key of this.graph.keys()) if (!stale.has(key)) this.#versions.set(key, before.versionOf(key));
    this.inheritRuns(before);
    for (const id of this.plan.rerun) {
      const values = before.runs.get(id)?.values?.();
      const units = this.graph.modules.get(id)!.units.filter(({ key }) => !stale.has(key));
      if (values) this.#kept.set(id, new Map(units.map((unit) => [unit, values])));
    }
  }

  /** Takes over the unchanged modules that `before` has evaluated and this version has not. */
  inheritRuns(before: Program): void {
    for (const [id, run] of before.runs) {
      if (!this.plan || this.plan.rerun.has(id) || !run.values || this.runs.has(id) || !this.graph.modules.has(id))
        continue;
      this.runs.set(id, run);
      this.#inherited.add(id);
    }
  }

  /** A number that stays the same for as long as a unit keeps its values. */
  versionOf(key: string): number {
    return this.#versions.get(key) ?? this.#ownVersion;
  }

  /** The top-level variables of a unit's module, if that has been evaluated. */
  variablesAround(key: string): Values | undefined {
    return this.runs.get(this.graph.vertices.get(key)?.module.id ?? '')?.values?.();
  }

  valuesOf(key: string): unknown[] | undefined {
    const variables = this.variablesAround(key);
    return variables && this.graph.vertices.get(key)!.unit.names.map((name) => variables[name]);
  }

  /** Returns the exports of a target. A module must have been included, and is evaluated the first time. */
  import(id: string): Promise<object> {
    return this.#runner.import(id);
  }

  /**
   * Vite would give `undefined` for an export that does not exist. Node refuses to start, and so does this. A name that is
   * only exported again may be a type, so it is checked where it is used.
   */
  #checkImports(module: Compiled): void {
    for (const use of module.units.flatMap((unit) => unit.uses)) {
      const { specifier, names, at } = module.imports.get(use.name) ?? {};
      if (!names?.includes(use.path[0]!) || this.graph.resolve(module, use).length) continue;
      throw new SourceError(
        `"${specifier!.replace(/^\//, '')}" has no export "${use.path[0]}".`,
        positionAt(module, at!),
      );
    }
  }

  #fetch(specifier: string, importer: string | undefined): FetchResult {
    const id = importer === undefined ? specifier : this.graph.modules.get(importer)!.targets.get(specifier)!.id;
    if (!this.graph.modules.has(id)) return { externalize: id, type: 'module' };
    // Vite checks the imported names of any other type of external module.
    return this.#inherited.has(id)
      ? { externalize: id, type: 'builtin' }
      : { id, url: id, file: id, code: '', invalidate: false };
  }

  #run(id: string, context: ModuleRunnerContext): Promise<void> {
    const run = new Run(this.graph.modules.get(id) as Compiled, this.#tools);
    const kept = this.#kept.get(id) ?? new Map<Unit, Values>();
    this.#kept.delete(id);
    this.runs.set(id, run);
    return run.evaluate(context, kept);
  }

  async #external(id: string): Promise<object> {
    if (this.#inherited.has(id)) return this.runs.get(id)!.exports;
    const { commonJs } = this.#tools;
    return isAbsolute(id) ? commonJs.import(id) : commonJs.adapt(id, (await import(id)) as object);
  }
}
