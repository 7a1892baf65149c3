import type { Graph } from '@needle/core';
import { BOX, type Box, indented, INK, LINE, pictureOf, type Shape, TONES } from './picture.js';

const FONT = 'fontname="Helvetica"';

/** Text for an HTML-like label, where a backslash still begins an escape such as `\N`. It must not be empty. */
const escape = (text: string): string =>
  text.replace(/[&<>"'[\]]/g, (character) => `&#${character.charCodeAt(0)};`).replaceAll('\\', '\\\\') || ' ';

function shapeLine({ id, title, note, tone }: Shape): string {
  const { fill, stroke } = TONES[tone];
  const below = note && `<br/><font point-size="10" color="#57606a">${escape(note)}</font>`;
  return `${id} [label=<${escape(title)}${below}>, fillcolor="${fill}", color="${stroke}"];`;
}

const contentOf = ({ shapes, boxes }: Box): string[] => [...shapes.map(shapeLine), ...boxes.flatMap(boxLines)];

const boxLines = (box: Box): string[] => [
  `subgraph cluster_${box.id} {`,
  `  graph [label=<${escape(box.title)}>, style="rounded,filled", fillcolor="${BOX.fill}", color="${BOX.stroke}"];`,
  ...indented(contentOf(box)),
  '}',
];

/**
 * Returns a graph as source for Graphviz. Arrows lead to dependencies, and namespaces are boxes.
 *
 * @param graph - What `graphOf` returns, or a part of it.
 * @throws `INVALID_CONFIGURATION` if `graph` is not a graph.
 * @example
 * ```ts
 * import { createRegistry, graphOf } from '@needle/core';
 * import { toDot } from '@needle/extras';
 *
 * const registry = createRegistry().registerValue('url', 'db://shop').register('pool', (c) => [c.url]);
 * registry.pool; // An edge is recorded when the factory runs.
 * console.log(toDot(graphOf(registry)));
 * ```
 */
export function toDot(graph: Graph): string {
  const { root, arrows } = pictureOf(graph);
  const body = [
    `graph [rankdir=LR, bgcolor="white", pad=0.25, nodesep=0.3, ranksep=0.45, ${FONT}, fontsize=12, fontcolor="${INK}"];`,
    `node [shape=box, style="rounded,filled", margin="0.24,0.07", ${FONT}, fontsize=14, fontcolor="${INK}"];`,
    `edge [color="${LINE}", arrowsize=0.7, ${FONT}, fontsize=10, fontcolor="#57606a"];`,
    ...contentOf(root),
    ...arrows.map(({ from, to, live }) => `${from} -> ${to}${live ? ' [style=dashed, label="live"]' : ''};`),
  ];
  return ['digraph services {', ...indented(body), '}', ''].join('\n');
}
