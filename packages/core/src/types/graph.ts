/** A service in the graph. */
export interface GraphNode {
  fullName: string;
  /** The full name of its container: empty for the root. */
  namespace: string;
  /** The name of its model, or `value`, `scopeValue`, or `custom` for a pipeline of its own. */
  model: string;
  /** Whether it has an instance. For a prototype, scoped or threaded service: whether one has ever been built. */
  built: boolean;
  /** Milliseconds that its latest build took, dependencies included. Only with the `timeBuilds()` plugin. */
  buildTime?: number;
}

/** A dependency: the service `from` has looked up the service `to`. Both are full names. */
export interface GraphEdge {
  from: string;
  to: string;
  /** Whether every such lookup went through `live`. */
  live: boolean;
}

/** The result of `graphOf`. */
export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}
