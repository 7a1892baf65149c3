import { Effects, type VariablesOf } from './effects.js';
import { COMMONJS, COMPUTED, type Edge, type Graph, type Module, type Vertex } from './graph.js';

/** What a save must evaluate again. */
export interface Plan {
  /** The keys of the units whose values cannot be kept. */
  stale: Set<string>;
  /** The ids of the modules that run again. Their other units keep their values. */
  rerun: Set<string>;
  /** A change to a global or a package. What depends on it is unknown, so nothing can be kept. */
  outside?: { module: Module; at: number } | undefined;
}

function keysOf(vertex: Vertex | undefined): string | undefined {
  return vertex?.edges.map(({ key }) => key).join();
}

/** For each key, the keys that depend on it. */
function dependentsIn(graph: Graph): Map<string, string[]> {
  const dependents = new Map<string, string[]>();
  const add = (key: string, dependent: string): unknown =>
    dependents.get(key)?.push(dependent) ?? dependents.set(key, [dependent]);
  for (const [key, { module, edges }] of graph.vertices) {
    for (const edge of edges) add(edge.key, key);
    if (graph.computed.has(module.id)) add(key, COMPUTED);
  }
  return dependents;
}

/** The edges of each factory that is written inside the wiring, under a text that changes with its code and its imports. */
function factoriesIn(graph: Graph): Map<string, Edge[]> {
  const factories = new Map<string, Edge[]>();
  for (const { edges } of graph.vertices.values()) {
    for (const hash of new Set(edges.flatMap(({ factory }) => factory ?? []))) {
      const own = edges.filter(({ factory }) => factory === hash);
      factories.set(`${hash} ${own.map(({ key }) => key).join()}`, own);
    }
  }
  return factories;
}

/** The statements that both versions have, and that are no longer evaluated right after the same one. */
function moved(before: Graph, after: Graph): string[] {
  const order = (graph: Graph, other: Graph): string[] =>
    [...graph.vertices].flatMap(([key, { unit }]) => (!unit.isCode && other.vertices.has(key) ? key : []));
  const old = new Map(order(before, after).map((key, index, keys) => [key, keys[index - 1]]));
  return order(after, before).filter((key, index, keys) => old.get(key) !== keys[index - 1]);
}

/** An `import 'package'` that `graph` has and `other` lacks. */
function extraBareImport(graph: Graph, other: Graph): Plan['outside'] {
  const bareImports = ({ modules }: Graph) =>
    [...modules.values()].flatMap((module) =>
      [...module.imports.values()]
        .filter(({ isBare, specifier }) => isBare && module.targets.get(specifier)!.kind !== 'module')
        .map(({ specifier, at }) => ({ module, specifier, at })),
    );
  const known = new Set(bareImports(other).map(({ specifier }) => specifier));
  return bareImports(graph).find(({ specifier }) => !known.has(specifier));
}

/** Whether a module passes on something of a module that runs again, or imports a CommonJS file that does. */
function hasOldNamespace(module: Module, { stale, rerun }: Plan): boolean {
  if (stale.has(COMMONJS) && [...module.targets.values()].some(({ kind }) => kind === 'commonjs')) return true;
  return [...module.exports.values(), ...module.stars].some(({ name }) => {
    const imported = module.imports.get(name);
    return imported && rerun.has(module.targets.get(imported.specifier)!.id);
  });
}

/** Compares two versions of a project. `forced` has the keys that are stale whatever the code says. */
export function planOf(before: Graph, after: Graph, variablesOf: VariablesOf, forced: Iterable<string>): Plan {
  const versions = [before, after].map((graph) => ({ graph, effects: new Effects(graph, variablesOf) }));
  const plan: Plan = { stale: new Set(forced), rerun: new Set() };
  const { stale, rerun } = plan;
  const dependents = dependentsIn(after);
  const entangled = (key: string): string[] =>
    versions.flatMap(({ graph, effects }) =>
      graph.vertices.has(key) ? effects.entangledWith(graph.vertices.get(key)!) : [],
    );

  const newFactories = factoriesIn(after);
  const oldFactories = [...factoriesIn(before)];
  const forget = (edges: Edge[]): void => versions[0]!.effects.filledBy(edges).forEach((key) => stale.add(key));

  for (const key of [...before.vertices.keys(), ...after.vertices.keys()]) {
    if (keysOf(before.vertices.get(key)) !== keysOf(after.vertices.get(key))) stale.add(key);
  }
  for (const key of moved(before, after).flatMap(entangled)) stale.add(key);
  for (const [id, module] of after.modules) if (before.modules.get(id)?.code !== module.code) rerun.add(id);
  if ([...before.computed].some((id) => rerun.has(id) || !after.modules.has(id))) stale.add(COMPUTED);

  const done = new Set<string>();
  for (let size = -1; size !== stale.size + rerun.size;) {
    size = stale.size + rerun.size;
    for (const key of stale) {
      if (done.has(key)) continue;
      done.add(key);
      for (const next of [...(dependents.get(key) ?? []), ...entangled(key)]) stale.add(next);
      const old = before.vertices.get(key);
      if (old && !old.unit.isWiring) forget(old.edges);
      if (after.vertices.has(key)) rerun.add(after.vertices.get(key)!.module.id);
    }
    // The wiring is stale after nearly every save, so each of its factories is judged alone.
    for (const [signature, edges] of oldFactories) {
      if (!newFactories.has(signature) || edges.some(({ key }) => stale.has(key))) forget(edges);
    }
    for (const module of after.modules.values()) {
      if (hasOldNamespace(module, plan)) rerun.add(module.id);
      // A value can be handed to the next run of a module, but a variable cannot.
      if (rerun.has(module.id)) for (const unit of module.units) if (unit.isRebound) stale.add(unit.key);
    }
  }

  for (const { graph, effects } of versions) {
    const vertex = [...stale].map((key) => graph.vertices.get(key)).find((each) => each && effects.leavesProject(each));
    if (vertex) plan.outside = { module: vertex.module, at: vertex.unit.range[0] };
  }
  plan.outside ??= extraBareImport(after, before) ?? extraBareImport(before, after);
  return plan;
}
