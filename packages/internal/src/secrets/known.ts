/** Values that a text must not quote. */
export interface Known {
  /** Hidden where the text quotes all of one. */
  readonly values?: readonly string[];
  /** Also hidden where the text quotes a part of one, as a client does when it cuts a long value. */
  readonly secrets?: readonly string[];
  /** The length of the shortest such part. Below the default, 10, parts match ordinary words by chance. */
  readonly shortestPart?: number;
  /** Words that stay although a value resembles them, such as the values that a schema allows. */
  readonly allowed?: readonly string[];
}

/** Shorter ones are hidden only as whole words, or they would tear other words apart. */
const LONG_VALUE = 8;
const LONG_SECRET = 6;
const SCHEME = /(?<![a-z\d+])[a-z][a-z\d+]{0,15}:\/\//gi;

/** Removes what trimming, a change of case, Unicode normalization or the escaping of quotes would change. */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .replace(/[\s\u0300-\u036f\\'"]/g, '');

/** A value as it is, and as JSON and a URL write it. */
export function spellingsOf(value: string): string[] {
  const encoded = encodeURIComponent(value.replace(/[\ud800-\udfff]/gu, '\ufffd'));
  return [...new Set([value, JSON.stringify(value).slice(1, -1), encoded])];
}

function* startsOf(part: string, whole: string): Generator<number> {
  for (let at = part ? whole.indexOf(part) : -1; at >= 0; at = whole.indexOf(part, at + 1)) yield at;
}

/** The folded text, and for each of its characters where that starts and ends in `text`. */
function foldWithPlaces(text: string): { folded: string; starts: number[]; ends: number[] } {
  const [starts, ends]: [number[], number[]] = [[], []];
  const forms = new Map<string, string>();
  let [folded, at] = ['', 0];
  for (const character of text) {
    if (!forms.has(character)) forms.set(character, fold(character));
    for (folded += forms.get(character)!; starts.length < folded.length; starts.push(at))
      ends.push(at + character.length);
    at += character.length;
  }
  return { folded, starts, ends };
}

/**
 * Returns a function that replaces each quotation of a known value in a text with `mask`, also if the value was trimmed,
 * escaped, encoded for a URL or put in another case. All places are found before any is replaced, since values overlap.
 */
export function hiderOf(known: Known, mask: string): (text: string) => string {
  const { values = [], secrets = [], shortestPart = 10, allowed = [] } = known;
  const literals = [...new Set([...values, ...secrets])].flatMap(spellingsOf);
  const wholes = [...new Set(literals.map(fold))];
  const longSecrets = secrets.filter(({ length }) => length >= LONG_SECRET);
  const parts = new Set<string>();
  for (const secret of secrets.map(fold)) {
    for (let at = 0; at + shortestPart <= secret.length; at++) parts.add(secret.slice(at, at + shortestPart));
  }

  return (text) => {
    const isHidden = new Uint8Array(text.length);
    const isInWord = (at: number): boolean => /^\w\w$/.test(text.slice(at - 1, at + 1));
    function hideWhole(start: number, end: number): void {
      if (end - start >= LONG_VALUE || !(isInWord(start) || isInWord(end))) isHidden.fill(1, start, end);
    }

    const { folded, starts, ends } = foldWithPlaces(text);
    for (let at = 0; parts.size > 0 && at + shortestPart <= folded.length; at++) {
      if (parts.has(folded.slice(at, at + shortestPart))) isHidden.fill(1, starts[at], ends[at + shortestPart - 1]);
    }
    // "must begin with postgres://" quotes no part of the URL that was refused.
    for (const { index, 0: scheme } of text.matchAll(SCHEME)) {
      if (!isHidden[index + scheme.length]) isHidden.fill(0, index, index + scheme.length);
    }
    for (const whole of wholes) {
      for (const at of startsOf(whole, folded)) hideWhole(starts[at]!, ends[at + whole.length - 1]!);
    }
    for (const secret of longSecrets) for (const at of startsOf(secret, text)) isHidden.fill(1, at, at + secret.length);
    for (const word of allowed) for (const at of startsOf(word, text)) isHidden.fill(0, at, at + word.length);
    for (const literal of literals) for (const at of startsOf(literal, text)) hideWhole(at, at + literal.length);

    let [shown, copied] = ['', 0];
    for (let start; (start = isHidden.indexOf(1, copied)) >= 0;) {
      shown += text.slice(copied, start) + mask;
      copied = isHidden.indexOf(0, start);
      if (copied < 0) return shown;
    }
    return shown + text.slice(copied);
  };
}
