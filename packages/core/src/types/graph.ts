/** A service in the graph. */
export interface GraphNode {
  fullName: string;
  /** The full name of its container: empty for the root. */
  namespace: string;
  /** The name of its model, or `value`, `scopeValue`, or `custom` for a pipeline of its own. */
  model: string;
  /** It holds an instance, or for a prototype, scoped or threaded service, one has been built. */
  built: boolean;
  /** Milliseconds that its latest build took, dependencies included. Only with the `timeBuilds()` plugin. */
  buildTime?: number;
}

/** One service has looked up another. Both are given by full name. */
export interface GraphEdge {
  from: string;
  to: string;
  /** Only through `live`. */
  live: boolean;
}

/** What `graphOf` gives. */
export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}
