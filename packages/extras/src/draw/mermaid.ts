import type { Graph } from '@needle/core';
import { unicodePattern } from '../unicode-pattern.js';
import { BOX, type Box, indented, INK, pictureOf, type Shape, TONES } from './picture.js';

const punctuation = unicodePattern`(?!(?<=[a-zA-Z\d])[_-][a-zA-Z\d])[^\p{L}\p{N}]`;

/**
 * Even in quotes Mermaid reads Markdown, HTML, icons, formulas and `direction LR`. So all but letters, digits and a
 * lone `_` or `-` between them becomes an entity. A label must not be empty.
 */
const escape = (text: string): string =>
  text.replace(punctuation(), (character) => `#${character.codePointAt(0)};`) || '#32;';

const shapeLine = ({ id, title, note }: Shape): string =>
  `${id}("${escape(title)}${note && `<br><small>${escape(note)}</small>`}")`;

const paint = ({ fill, stroke }: typeof BOX): string => `fill:${fill},stroke:${stroke},color:${INK}`;

const contentOf = ({ shapes, boxes }: Box): string[] => [...shapes.map(shapeLine), ...boxes.flatMap(boxLines)];

const boxLines = (box: Box): string[] => [
  `subgraph ${box.id} ["${escape(box.title)}"]`,
  ...indented(contentOf(box)),
  'end',
  // Arrows take their colour from the page's theme, and could vanish on a fill.
  `style ${box.id} fill:none,stroke:${BOX.stroke}`,
];

/**
 * Returns a graph as a Mermaid flowchart. Arrows lead to dependencies, and namespaces are boxes. Mermaid 11 and 12
 * refuse more than 500 edges, so use `toHtml` for a large graph.
 *
 * @param graph - What `graphOf` returns, or a part of it.
 * @throws `INVALID_CONFIGURATION` if `graph` is not a graph.
 * @example
 * ```ts
 * import { createRegistry, graphOf } from '@needle/core';
 * import { toMermaid } from '@needle/extras';
 *
 * const registry = createRegistry().registerValue('url', 'db://shop').register('pool', (c) => [c.url]);
 * registry.pool; // An edge is recorded when the factory runs.
 * console.log(toMermaid(graphOf(registry)));
 * ```
 */
export function toMermaid(graph: Graph): string {
  const { root, shapes, arrows } = pictureOf(graph);
  const classes = Object.entries(TONES).flatMap(([tone, colours]) => {
    const ids = shapes.filter((shape) => shape.tone === tone).map((shape) => shape.id);
    return ids.length ? [`classDef ${tone} ${paint(colours)}`, `class ${ids.join(',')} ${tone}`] : [];
  });
  const links = arrows.map(({ from, to, live }) => `${from} ${live ? '-. live .->' : '-->'} ${to}`);
  return ['flowchart LR', ...indented([...contentOf(root), ...links, ...classes]), ''].join('\n');
}
