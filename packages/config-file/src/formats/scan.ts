// JSON.parse, json5 and smol-toml return no places. When one is needed, it is found among the tokens of a text that
// they have accepted.
import { isDamaged, isLikeHash } from '../numbers.js';
import type { Outline } from '../places.js';
import type { Reading } from '../reading.js';

export const DOUBLE_QUOTED = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"`;

export interface Syntax {
  /** Matches a comment, as the first group; a key, as the second; a scalar; or a bracket. */
  readonly token: RegExp;
  /** Decodes a key, which in TOML may be several with dots between. */
  readonly keysIn: (written: string) => string[];
  /** Matches the header of a TOML table: its opening brackets, and its name. */
  readonly header?: RegExp;
}

/** Finds the entries of a valid text. */
export function outlineOf(text: string, { token, keysIn, header }: Syntax): Outline {
  const outline: Outline = [];
  const open: { depth: number; isList: boolean; length: number }[] = [];
  /** The last index so far in each list of tables, by its path. */
  const lastTables = new Map<string, number>();
  const tokens = new RegExp(token);
  let [depth, tableDepth, isAfterKey] = [1, 1, false];

  for (let match; (match = tokens.exec(text));) {
    const { 0: written, 1: comment, 2: key, index } = match;
    if (comment) continue;
    if (!outline.length) outline.push(0, '', index);
    const inside = open.at(-1);
    if (key) {
      depth = inside?.depth ?? tableDepth;
      for (const each of keysIn(key)) outline.push(depth++, each, index);
    } else if (header && !inside && !isAfterKey) {
      header.lastIndex = index;
      const [, brackets, name] = header.exec(text)!;
      tokens.lastIndex = header.lastIndex;
      let path = '';
      tableDepth = 1;
      keysIn(name!).forEach((each, at, { length }) => {
        outline.push(tableDepth++, each, index);
        path += `${each.length}:${each}`;
        if (brackets === '[[' && at === length - 1) lastTables.set(path, (lastTables.get(path) ?? -1) + 1);
        const last = lastTables.get(path);
        if (last !== undefined) outline.push(tableDepth++, String(last), index);
        path += `[${last ?? ''}]`;
      });
    } else if (written === ']' || written === '}') {
      open.pop();
    } else {
      if (inside?.isList) outline.push((depth = inside.depth + 1) - 1, String(inside.length++), index);
      if (written === '[' || written === '{') open.push({ depth, isList: written === '[', length: 0 });
    }
    isAfterKey = !!key;
  }
  return outline;
}

const numberIn = (written: string): number => Number(written.replace(/^[-+]|_/g, ''));

/** Warns of the numbers in a valid text that lost digits. The tokens are walked only if a quick search finds one. */
export function checkNumbers(reading: Reading, { token }: Syntax): void {
  const isDoubtful = (word: string): boolean =>
    !Number.isNaN(numberIn(word)) && (isDamaged(word, numberIn(word)) || isLikeHash(word));
  for (const [word] of reading.text.matchAll(/\d(?=[\d._]{14}|[\d._]{0,13}[eExXob])(?<![\w"]\d)[\w.+-]*/g)) {
    if (!isDoubtful(word)) continue;
    for (const { 0: written, 1: comment, 2: key, index } of reading.text.matchAll(token)) {
      if (!comment && !key && isDoubtful(written)) reading.checkNumber(written, numberIn(written), index);
    }
    return;
  }
}
