import type { Point } from '@dagrejs/dagre';
import { byId } from './elements.js';
import type { Box } from './layout.js';

const MARGIN = 48;
const STEP = 1.3;
const READABLE = 0.7;

const canvas = byId<SVGSVGElement>('canvas');
const drawing = byId<SVGGElement>('drawing');

/** The point of the drawing that is in the middle of the canvas, and its magnification. */
const view = { x: 0, y: 0, scale: 1 };
/** The view that `fit` last chose. */
let fitted: typeof view | undefined;

function show(next: Partial<typeof view> = {}): void {
  const { x, y, scale } = Object.assign(view, next);
  const [left, top] = [canvas.clientWidth / 2 - x * scale, canvas.clientHeight / 2 - y * scale];
  drawing.setAttribute('transform', `translate(${left} ${top}) scale(${scale})`);
}

export const isFitted = (): boolean => !fitted || JSON.stringify(fitted) === JSON.stringify(view);

/** Moves the view by a distance in the drawing. */
export const shift = (right: number, down: number): void => show({ x: view.x + right, y: view.y + down });

const move = (right: number, down: number): void => shift(right / view.scale, down / view.scale);

/** `still` is the point that stays where it is, in pixels from the middle. */
function zoom(factor: number, still: Point = { x: 0, y: 0 }): void {
  move(still.x, still.y);
  view.scale = Math.min(Math.max(view.scale * factor, 0.01), 3);
  move(-still.x, -still.y);
}

export function fit(): void {
  const { x, y, width, height } = drawing.getBBox();
  const scale = Math.min((canvas.clientWidth - MARGIN) / width, (canvas.clientHeight - 2 * MARGIN) / height, 1.15);
  if (scale > 0) show((fitted = { x: x + width / 2, y: y + height / 2, scale }));
}

/** Brings a box to the middle, unless it can be read where it is. */
export function reveal({ x, y, width, height }: Box): void {
  const isWithin = (distance: number, size: number, room: number): boolean =>
    (2 * Math.abs(distance) + size) * view.scale <= room;
  const isSeen = isWithin(x - view.x, width, canvas.clientWidth) && isWithin(y - view.y, height, canvas.clientHeight);
  if (view.scale < READABLE * 0.7 || !isSeen) show({ x, y, scale: Math.max(view.scale, READABLE) });
}

const KEYS: Record<string, () => void> = {
  ArrowLeft: () => move(-80, 0),
  ArrowRight: () => move(80, 0),
  ArrowUp: () => move(0, -80),
  ArrowDown: () => move(0, 80),
  '+': () => zoom(STEP),
  '=': () => zoom(STEP),
  '-': () => zoom(1 / STEP),
  '0': fit,
};

canvas.addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || !KEYS[event.key]) return;
  event.preventDefault();
  KEYS[event.key]!();
});

canvas.addEventListener('wheel', (event) => {
  event.preventDefault();
  const { left, top, width, height } = canvas.getBoundingClientRect();
  zoom(Math.exp(-event.deltaY / 400), { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 });
});

canvas.addEventListener('pointerdown', (down) => {
  let last = down;
  canvas.onpointermove = (event) => {
    const isClick = last === down && Math.hypot(event.x - down.x, event.y - down.y) < 4;
    if (!event.buttons || isClick) return;
    // The canvas then gets the click that ends the drag, so it chooses no service.
    canvas.setPointerCapture(event.pointerId);
    move(last.x - event.x, last.y - event.y);
    last = event;
  };
});

byId('zoom-in').addEventListener('click', () => zoom(STEP));
byId('zoom-out').addEventListener('click', () => zoom(1 / STEP));
byId('fit').addEventListener('click', fit);
new ResizeObserver(() => (isFitted() && canvas.clientWidth > 0 ? fit() : show())).observe(canvas);
