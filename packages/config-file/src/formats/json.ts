import { Fault, offsetAt } from '../config-file-error.js';
import { checkData, repeatedKey } from '../data.js';
import { json5 } from '../libraries.cjs';
import type { Outline } from '../places.js';
import type { Reading } from '../reading.js';
import { type JsonDialect, jsonSyntax, NO_KEY, normalize, NotJson } from './json-dialects.js';
import { checkNumbers, DOUBLE_QUOTED, outlineOf } from './scan.js';

const TRAILING_COMMA = new RegExp(String.raw`(${DOUBLE_QUOTED})|,(?=\s*[\]}])(?<![[{,:]\s*,)`, 'g');

/** What could go on from a point, and what to say if the text has something else there. */
const EXPECTED = [
  [' :', 'A colon and a value must follow the key.'],
  [' 0 ', 'A value is missing.'],
  [' a:', NO_KEY],
  [' ,', 'A comma or closing bracket is missing.'],
] as const;

export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function tryJson5(text: string): { value?: unknown; error?: { offset: number; line: number; column: number } } {
  const parse = json5();
  try {
    return { value: parse(text) };
  } catch (error) {
    const { lineNumber: line, columnNumber: column } = error as { lineNumber: number; columnNumber: number };
    return { error: { offset: offsetAt(text, line, column), line, column } };
  }
}

/** json5 says where a text goes wrong, but its message quotes the text and gives no cause. */
function causeAt(plain: string, offset: number): string {
  if (/[\u2018-\u201f]/.test(plain.charAt(offset))) return 'A typographic quote stands where a plain one is needed.';
  const fits = (start: string): boolean => (tryJson5(start).error?.offset ?? Infinity) >= start.length;
  const expected = EXPECTED.find(([next]) => fits(plain.slice(0, offset) + next));
  return expected?.[1] ?? 'More follows the end of the value. The file must hold only one.';
}

function parseDialect(reading: Reading, dialect: JsonDialect): unknown {
  const { text } = reading;
  reading.requireAtMost(512);
  const { plain, foreign } = normalize(text, dialect);
  if (!plain.trim()) return null;
  const json = foreign ? undefined : tryJson(plain.replace(TRAILING_COMMA, '$1'));
  if (json !== undefined) return json;

  reading.requireAtMost(128);
  const { value, error } = tryJson5(plain);
  const offset = error ? offsetAt(text, error.line, error.column) : Infinity;
  const cause = error && error.offset < plain.length ? causeAt(plain, error.offset) : undefined;
  // Where both start at one token, json5 tells more, unless a value was to stand there.
  if (foreign && (foreign.offset < offset || (foreign.offset === offset && cause === EXPECTED[1][1]))) throw foreign;
  if (error) throw cause ? new NotJson(offset, cause) : new Fault(offset, 'The file ends before a closing bracket.');
  return value;
}

/** At least the number of keys that strict JSON has written. It is far quicker than a walk over the tokens. */
function mostKeysIn(json: string): number {
  let count = 0;
  for (let at = json.indexOf(':'); at >= 0; at = json.indexOf(':', at + 1))
    if (json.charCodeAt(at - 1) <= 0x22) count++;
  return count;
}

function refuseRepeatedKeys(outline: Outline): void {
  const keysByDepth: Set<unknown>[] = [];
  for (let at = 0; at < outline.length; at += 3) {
    const depth = outline[at] as number;
    keysByDepth.length = depth + 1;
    const keys = (keysByDepth[depth] ??= new Set());
    if (keys.has(outline[at + 1])) throw repeatedKey(outline[at + 2] as number);
    keys.add(outline[at + 1]);
  }
}

/** Reads JSON in one of its dialects. `strict` is what `JSON.parse` returns for the text, if the caller has that. */
export function readJson(
  reading: Reading,
  dialect: JsonDialect,
  strict?: unknown,
): { value: unknown; places: JsonDialect } {
  const { text } = reading;
  const syntax = jsonSyntax(dialect);
  reading.requireAtMost(3072);
  strict ??= tryJson(text);
  const data = strict === undefined ? parseDialect(reading, dialect) : strict;
  const { value, keyCount } = checkData(data, reading, () => outlineOf(text, syntax));
  // The parsers keep the last value of a repeated key.
  if (strict === undefined || mostKeysIn(text) !== keyCount) refuseRepeatedKeys(outlineOf(text, syntax));
  checkNumbers(reading, syntax);
  return { value, places: dialect };
}
