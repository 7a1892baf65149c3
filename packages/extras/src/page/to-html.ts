import type { Graph } from '@needle/core';
import { checkGraph } from '../draw/picture.js';
import { documentOf } from './document.js';

/**
 * Returns an HTML page for exploring a graph of any size. The page is one file, and makes no request.
 *
 * @param graph - What `graphOf` returns, or a part of it.
 * @throws `INVALID_CONFIGURATION` if `graph` is not a graph.
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { createRegistry, graphOf } from '@needle/core';
 * import { toHtml } from '@needle/extras';
 *
 * const registry = createRegistry().registerValue('url', 'db://shop').register('pool', (c) => [c.url]);
 * registry.pool; // An edge is recorded when the factory runs.
 * writeFileSync('graph.html', toHtml(graphOf(registry)));
 * ```
 */
export function toHtml(graph: Graph): string {
  checkGraph(graph);
  return documentOf({ graph: { nodes: graph.nodes, edges: graph.edges } });
}
