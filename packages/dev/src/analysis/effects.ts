import { types } from 'node:util';
import { isImmutableAt } from './data.js';
import type { Edge, Graph, Vertex } from './graph.js';

/** The top-level variables of a unit's module, or `undefined` if the unit has not been evaluated. */
export type VariablesOf = (key: string) => Record<string, unknown> | undefined;

/** Calls on these globals change nothing that a program can read, apart from their arguments. */
const HARMLESS = /^global (console|Object|Reflect)$/;

/** The methods by which a collection, a cache or an emitter takes a value in. */
const STORES = /^(set|add|put|push|unshift|splice|on|once|addListener)$/;

/** Works out what evaluating a statement can do to the variables of other statements. */
export class Effects {
  readonly #graph: Graph;
  readonly #variablesOf: VariablesOf;
  readonly #verdicts = new Map<Edge, boolean>();
  #lastWriters: Map<string, number> | undefined;

  constructor(graph: Graph, variablesOf: VariablesOf) {
    this.#graph = graph;
    this.#variablesOf = variablesOf;
  }

  /** Whether the code at this edge can change its target, or pass it to code that can. */
  mayChange(edge: Edge): boolean {
    const { key, name, path, access } = edge;
    const target = this.#graph.vertices.get(key);
    if (!target || access === 'write') return !!target;
    if (target.unit.isCode) return access === 'read' && path.join() === 'prototype';
    if (!this.#verdicts.has(edge)) {
      const variables = this.#variablesOf(key) ?? {};
      // A method gets the object that it is called on.
      this.#verdicts.set(
        edge,
        !(name in variables && isImmutableAt(variables[name], access === 'call' ? path.slice(0, -1) : path)),
      );
    }
    return this.#verdicts.get(edge)!;
  }

  /**
   * The units that must be evaluated again with this one: those that it can change, and those that it reads and a later
   * statement changes, since it would otherwise see their final state.
   */
  entangledWith(vertex: Vertex): string[] {
    const edges = this.#reach(vertex);
    const position = edges.length ? [...this.#graph.vertices.keys()].indexOf(vertex.unit.key) : 0;
    const read = edges.filter(({ key }) => (this.#lastWriterOf(key) ?? -1) > position);
    return [...this.#changedBy(vertex, edges), ...read.map(({ key }) => key)];
  }

  /**
   * The units in which the code at these edges may have left values as the program ran, such as a memo table. A function
   * that it passes values to may store them too.
   */
  filledBy(start: Edge[]): string[] {
    const edges = new Set(start);
    const filled: string[] = [];
    for (const edge of edges) {
      const target = edge.depth > 0 && this.#graph.vertices.get(edge.key);
      if (!target) continue;
      if (this.#storesIn(edge)) filled.push(edge.key);
      else if (edge.passesValues && !target.unit.isWiring) for (const next of target.edges) edges.add(next);
    }
    return filled;
  }

  /** Whether evaluating a statement changes a global or a package, which any code could then depend on. */
  leavesProject(vertex: Vertex): boolean {
    if (!vertex.unit.runs) return false;
    const isCommand = (edge: Edge): boolean => edge.isOutside && edge.isDiscarded && !HARMLESS.test(edge.key);
    return (
      this.#evaluatedWith(vertex).some(isCommand) ||
      this.#reach(vertex).some((edge) => edge.isOutside && edge.access === 'write')
    );
  }

  #storesIn({ key, name, path, access }: Edge): boolean {
    if (access !== 'read') return access === 'write' || STORES.test(path.at(-1) ?? '');
    const value = this.#variablesOf(key)?.[name];
    return !path.length && (types.isMap(value) || types.isWeakMap(value));
  }

  /** The edges of a statement, and those in the bodies of the functions that it calls. Callbacks are left out. */
  #evaluatedWith(start: Vertex): Edge[] {
    const edges = new Set(start.edges.filter(({ depth }) => !depth));
    for (const { key, access, path } of edges) {
      const callee = access === 'call' && !path.length && this.#graph.vertices.get(key);
      if (callee && callee.unit.isCode) for (const edge of callee.edges) if (edge.depth === 1) edges.add(edge);
    }
    return [...edges];
  }

  #changedBy({ unit, edges }: Vertex, reached: Edge[]): string[] {
    if (!unit.runs) return [];
    // A statement such as `mixin(Repository)` is there to change what it is given, even if that is a class.
    const isGiven = ({ key, depth, access, path }: Edge): boolean =>
      !unit.names.length && !depth && access === 'read' && !path[1] && !!this.#graph.vertices.get(key)?.unit.isCode;
    return [...reached.filter((edge) => this.mayChange(edge)), ...edges.filter(isGiven)].map(({ key }) => key);
  }

  #lastWriterOf(key: string): number | undefined {
    this.#lastWriters ??= new Map(
      [...this.#graph.vertices.values()].flatMap((vertex, position) =>
        vertex.unit.runs ? this.#changedBy(vertex, this.#reach(vertex)).map((each) => [each, position] as const) : [],
      ),
    );
    return this.#lastWriters.get(key);
  }

  /** The edges of all the code that can be evaluated with a statement. One that runs can call whatever it reaches. */
  #reach(start: Vertex): Edge[] {
    const vertices = new Set([start]);
    const edges: Edge[] = [];
    for (const vertex of vertices) {
      for (const edge of vertex.edges) {
        if (!start.unit.runs && edge.depth > 0) continue;
        edges.push(edge);
        const target = this.#graph.vertices.get(edge.key);
        if (target && (target.unit.isCode || target.unit.isRebound || this.mayChange(edge))) vertices.add(target);
      }
    }
    return edges;
  }
}
