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

/** A shorter value is hidden only as a whole word, or it would tear the message apart. */
const LONG = 8;
const PART = 6;
const MAX_MESSAGE = 1000;

function textsIn(data: unknown): string[] {
  const found = new Set([data]);
  for (const each of found) if (isData(each)) for (const value of Object.values(each)) found.add(value);
  return [...found].flatMap((each) => (['string', 'number', 'bigint'].includes(typeof each) ? String(each) : []));
}

/** What trimming, a change of case, or normalizing leaves the same. */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .replace(/[\s\u0300-\u036f]/g, '');

const spellingsOf = (data: unknown): string[] =>
  textsIn(data).flatMap((text) => [text, JSON.stringify(text).slice(1, -1)]);

function* startsOf(part: string, whole: string): Generator<number> {
  for (let at = part ? whole.indexOf(part) : -1; at >= 0; at = whole.indexOf(part, at + 1)) yield at;
}

/** Some libraries quote the value that they refuse, also after they have changed it, and it may be a secret. */
export function hideValues(whole: string, { refused, inPart, others, allowed }: Quotable): string {
  // A cut may fall inside a value, and what is left of that is found as a part.
  if (whole.length > MAX_MESSAGE) inPart = [inPart, refused, others];
  const message = whole.length > MAX_MESSAGE ? `${whole.slice(0, MAX_MESSAGE)}...` : whole;
  const isHidden = new Uint8Array(message.length);
  const isInWord = (at: number): boolean => /^\w\w$/.test(message.slice(at - 1, at + 1));
  function hide(start: number, end: number): void {
    if (end - start >= LONG || !(isInWord(start) || isInWord(end))) isHidden.fill(1, start, end);
  }

  let folded = '';
  /** Where each character of `folded` starts and ends in the message. */
  const spans: [number, number][] = [];
  for (const { 0: character, index } of message.matchAll(/[^]/gu)) {
    for (folded += fold(character); spans.length < folded.length;) spans.push([index, index + character.length]);
  }

  const exact = spellingsOf(refused);
  const long = spellingsOf(others).filter(({ length }) => length >= LONG);
  for (const text of [...exact, ...long].map(fold)) {
    for (const at of startsOf(text, folded)) hide(spans[at]![0], spans[at + text.length - 1]![1]);
  }
  const wholes = textsIn(inPart).map(fold).join('\n');
  for (let at = 0; at + PART <= folded.length; at++) {
    if (wholes.includes(folded.slice(at, at + PART))) isHidden.fill(1, spans[at]![0], spans[at + PART - 1]![1]);
  }
  for (const text of textsIn(allowed)) for (const at of startsOf(text, message)) isHidden.fill(0, at, at + text.length);
  for (const text of exact) for (const at of startsOf(text, message)) hide(at, at + text.length);

  return message.replace(/[^]/g, (character, at: number) =>
    isHidden[at] ? (isHidden[at - 1] ? '' : '***') : character,
  );
}
