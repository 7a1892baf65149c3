import { graphOf } from '@needle/core';
import type { Forum } from '../wiring.js';
import { heading, row } from './print.js';

const LOGGING = ['logs', 'logFor', 'loggingInterceptor'];

/** Prints each service that has dependencies, with its model and those dependencies. */
export function showGraph(forum: Forum): void {
  heading('The graph that the container recorded, without logging');
  const { nodes, edges } = graphOf(forum);
  for (const { fullName, model } of nodes.toReversed()) {
    const uses = edges
      .filter(({ from, to }) => from === fullName && !LOGGING.includes(to))
      .map(({ to, live }) => (live ? `live ${to}` : to));
    if (uses.length) row(model === 'singleton' ? fullName : `${fullName} (${model})`, `-> ${uses.join(', ')}`);
  }
}
