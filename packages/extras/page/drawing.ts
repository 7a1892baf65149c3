import type { Point } from '@dagrejs/dagre';
import type { GraphEdge } from '@needle/core';
import { toneOf } from '../src/draw/tone.js';
import { printable } from '../src/printable.js';
import { svg } from './elements.js';
import { type Box, GAP, layOut, type Size } from './layout.js';
import { lackOf, type Service, type Services } from './services.js';

const LONGEST_TITLE = 36;
const ARROWHEAD = 8;

/** The end of a long name says more than its namespaces do. Names that end alike are kept whole. */
function titlesOf(services: Services): Map<string, string> {
  const titles = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const name of services.keys()) {
    const characters = [...printable(name)];
    const title =
      characters.length > LONGEST_TITLE ? `…${characters.slice(1 - LONGEST_TITLE).join('')}` : printable(name);
    titles.set(name, title);
    counts.set(title, (counts.get(title) ?? 0) + 1);
  }
  for (const [name, title] of titles) if (counts.get(title)! > 1) titles.set(name, printable(name));
  return titles;
}

const ruler = document.createElement('canvas').getContext('2d')!;
const { fontFamily } = getComputedStyle(document.body);

function widthOf(text: string, size: string): number {
  ruler.font = `${size} ${fontFamily}`;
  return ruler.measureText(text).width;
}

const sizeOf = (service: Service, title: string): Size => ({
  width: Math.max(widthOf(title, '14px'), widthOf(service.model, '11px')) + 24,
  height: 40,
});

function shapeOf(service: Service, title: string, { x, y, width, height }: Box): SVGElement {
  const { fullName, model } = service;
  return svg('g', { class: `node ${toneOf(model)}`, transform: `translate(${x} ${y})`, 'data-service': fullName }, [
    svg('title', {}, [fullName]),
    svg('rect', { x: -width / 2, y: -height / 2, width, height, rx: 7 }),
    svg('text', { y: -1 }, [title]),
    svg('text', { y: 13, class: 'model' }, [model]),
  ]);
}

/** A line between the sides that face each other. It runs level past the boxes, and bends only between columns. */
function curveOf(from: Box, to: Box, route?: Point[]): string {
  if (from === to) return `M${from.x - 10} ${from.y - from.height / 2}c-8 -18 28 -18 20 0`;
  const side = to.x < from.x ? -1 : 1;
  const [start, end] = [from.x + (side * from.width) / 2, to.x - (side * to.width) / 2];
  const bend = (begins: number, ends: number, before: number, after: number): string =>
    `H${begins}C${(begins + ends) / 2} ${before} ${(begins + ends) / 2} ${after} ${ends} ${after}`;
  if (!route) return `M${start} ${from.y}${bend(start, end, from.y, to.y)}`;

  // The points of a route lie by turns in the middle of a gap and in a column.
  const points = [from, ...route, to];
  const reach = side * (GAP.x / 2 - ARROWHEAD);
  let path = `M${start} ${from.y}`;
  for (let gap = 1; gap < points.length; gap += 2) {
    const { x } = points[gap]!;
    path += bend(x - reach, x + reach, points[gap - 1]!.y, points[gap + 1]!.y);
  }
  return `${path}H${end}`;
}

/** Some services, laid out once. What is chosen, found or built is then a matter of classes. */
export class Drawing {
  readonly element: SVGElement;
  readonly boxes: Map<string, Box>;
  readonly #shapes = new Map<string, SVGElement>();
  readonly #arrows = new Map<GraphEdge, SVGElement>();

  constructor(services: Services) {
    const titles = titlesOf(services);
    const sizes = new Map([...services].map(([name, each]) => [name, sizeOf(each, titles.get(name)!)]));
    const { boxes, routes } = layOut(services, sizes);
    for (const [name, service] of services) {
      this.#shapes.set(name, shapeOf(service, titles.get(name)!, boxes.get(name)!));
      for (const edge of service.uses) {
        const d = curveOf(boxes.get(name)!, boxes.get(edge.to)!, routes.get(edge));
        this.#arrows.set(edge, svg('path', { class: edge.live ? 'edge live' : 'edge', d }));
      }
    }
    this.boxes = boxes;
    this.element = svg('g', routes.size ? {} : { class: 'dense' }, [
      ...this.#arrows.values(),
      ...this.#shapes.values(),
    ]);
  }

  mark(services: Services, chosen: string | undefined, found: Set<string>): void {
    const near = new Set([chosen]);
    for (const [{ from, to }, arrow] of this.#arrows) {
      if (arrow.classList.toggle('near', from === chosen || to === chosen)) near.add(from).add(to);
    }
    for (const [name, { classList, lastChild }] of this.#shapes) {
      const service = services.get(name)!;
      const subtitle = lackOf(service) ?? printable(service.model);
      if (lastChild!.textContent !== subtitle) lastChild!.textContent = subtitle;
      classList.toggle('absent', !!lackOf(service));
      classList.toggle('chosen', name === chosen);
      classList.toggle('faint', !found.has(name) && !near.has(name));
      classList.toggle('unbuilt', !service.built && !service.status?.keys);
    }
  }
}
