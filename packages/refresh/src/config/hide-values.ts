import { hiderOf } from '@needle/internal';
import { isData } from '../data/data.js';

/** What a message may have taken from the data. */
export interface Quotable {
  /** The values that it is about. */
  readonly refused: unknown;
  /** Values of which it may show a part, as after a split or a cut. */
  readonly inPart: unknown;
  /** All the data, since a rule may compare one value with another. */
  readonly others: unknown;
  /** The schema's own words, such as the allowed values, which a refused one may well resemble. */
  readonly allowed: unknown;
}

/** A shorter value of another key is more likely a word of the message than a quotation. */
const LONG = 8;
const MAX_MESSAGE = 1000;

function textsIn(data: unknown): string[] {
  const found = new Set([data]);
  for (const each of found) if (isData(each)) for (const value of Object.values(each)) found.add(value);
  return [...found].flatMap((each) => (['string', 'number', 'bigint'].includes(typeof each) ? String(each) : []));
}

/** Some libraries quote the value that they refuse, also after they have changed it, and it may be a secret. */
export function hideValues(whole: string, { refused, inPart, others, allowed }: Quotable): string {
  // A cut may fall inside a value, and what is left of that is found as a part.
  const isCut = whole.length > MAX_MESSAGE;
  const words = textsIn(allowed);
  const long = textsIn(others).filter((text) => text.length >= LONG && !words.some((word) => word.includes(text)));
  const values = [...textsIn(refused), ...long];
  const secrets = [...textsIn(inPart), ...(isCut ? values : [])];
  const hide = hiderOf({ values, secrets, shortestPart: 6, allowed: words }, '***');
  return hide(isCut ? `${whole.slice(0, MAX_MESSAGE)}...` : whole);
}
