import type { Graph } from '@needle/core';
import { toDot, toHtml, toMermaid } from '../index.js';
import { refuse } from '../refuse.js';

type Draw = (graph: Graph) => string;

async function loadSvg(): Promise<Draw> {
  const { instance } = await import('@viz-js/viz').catch((cause: unknown) =>
    refuse('The format svg needs Graphviz as a package: npm install --save-dev @viz-js/viz', { cause }),
  );
  const graphviz = await instance();
  return (graph) => graphviz.renderString(toDot(graph), { format: 'svg' });
}

/** Each returns its drawing function, so that a format that cannot be had is refused before any factory runs. */
export const FORMATS = {
  mermaid: (): Draw => toMermaid,
  dot: (): Draw => toDot,
  json: (): Draw => (graph) => `${JSON.stringify(graph, undefined, 2)}\n`,
  svg: loadSvg,
  html: (): Draw => toHtml,
};

export type Format = keyof typeof FORMATS;
