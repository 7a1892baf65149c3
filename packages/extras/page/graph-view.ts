import { Drawing } from './drawing.js';
import { byId } from './elements.js';
import { around, type Services } from './services.js';
import { fit, isFitted, reveal, shift } from './viewport.js';

/** By all that decides a layout. The whole graph's is kept while one of neighbours is shown, as it can take a second. */
const drawings = new Map<boolean, { outline: string; drawing: Drawing }>();
let shown: { drawing: Drawing; centre: string | undefined; chosen: string | undefined } | undefined;

function drawingOf(services: Services, isWhole: boolean): Drawing {
  const outline = JSON.stringify([...services.values()].map(({ fullName, model, uses }) => [fullName, model, uses]));
  if (drawings.get(isWhole)?.outline !== outline) drawings.set(isWhole, { outline, drawing: new Drawing(services) });
  return drawings.get(isWhole)!.drawing;
}

/** Draws the graph. When the program changes it, a fitted graph is fitted again, and else the chosen service stays put. */
export function showGraph(all: Services, choice: string | undefined, found: Set<string>): void {
  const services = new Map([...all].filter(([, { model }]) => model !== 'removed'));
  const chosen = services.has(choice!) ? choice : undefined;
  const centre = byId<HTMLInputElement>('nearby').checked ? chosen : undefined;
  const drawing = drawingOf(centre === undefined ? services : around(services, centre), centre === undefined);
  drawing.mark(services, chosen, found);
  const isNew = drawing !== shown?.drawing;
  if (isNew) byId('drawing').replaceChildren(drawing.element);

  const [before, box] = [shown?.drawing.boxes.get(chosen!), drawing.boxes.get(chosen!)];
  const mustFit = !shown || centre !== shown.centre || (isNew && isFitted());
  if (mustFit) fit();
  else if (isNew && before && box) shift(box.x - before.x, box.y - before.y);
  if (box && (mustFit || chosen !== shown?.chosen)) reveal(box);
  shown = { drawing, centre, chosen };
}
