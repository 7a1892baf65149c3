// The page is made only of elements and text nodes, so no name or message can become markup.
import { printable } from '../src/printable.js';

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number>;

export const byId = <E extends Element = HTMLElement>(id: string): E => document.querySelector<E>(`#${id}`)!;

function fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  for (const child of children) if (child) element.append(typeof child === 'string' ? printable(child) : child);
  return element;
}

export const html = (tag: string, attributes: Attributes = {}, children: Child[] = []): HTMLElement =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag: string, attributes: Attributes = {}, children: Child[] = []): SVGElement =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** A name that may break after its dots, so that all of it fits a narrow column. */
export const breakable = (fullName: string): Child[] =>
  fullName.split(/(?<=\.)/).flatMap((part, index) => [index > 0 && html('wbr'), part]);

/** A click on anything with `data-service` chooses that service. */
export const link = (fullName: string): HTMLElement =>
  html('button', { class: 'link', 'data-service': fullName }, breakable(fullName));

export const note = (text: string): HTMLElement => html('p', { class: 'note' }, [text]);

export const row = (...cells: Child[][]): HTMLElement =>
  html(
    'tr',
    {},
    cells.map((cell) => html('td', {}, cell)),
  );

/** Gives a part of the page new content, if it differs. The focus stays where it was, or else in that part. */
export function update(part: HTMLElement, children: Child[]): void {
  const content = html('div', {}, children);
  if (part.firstChild?.isEqualNode(content)) return;
  const service = part.querySelector<HTMLElement>(':focus')?.dataset.service;
  part.replaceChildren(content);
  if (service === undefined) return;
  const successor = [...part.querySelectorAll('button')].find((each) => each.dataset.service === service);
  (successor ?? part).focus({ preventScroll: true });
}
