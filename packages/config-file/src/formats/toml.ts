import { Fault, offsetAt } from '../config-file-error.js';
import { checkData, MAX_DEPTH, repeatedKey, tooDeep } from '../data.js';
import { toml } from '../libraries.cjs';
import type { Reading } from '../reading.js';
import { BAD_ESCAPE } from './escapes.js';
import { ODD_SPACE, ODD_SPACE_PROBLEM } from './odd-spaces.js';
import { checkNumbers, DOUBLE_QUOTED, outlineOf, type Syntax } from './scan.js';

const NAME = String.raw`[\w-]+|${DOUBLE_QUOTED}|'[^'\n]*'`;
const KEY = String.raw`(?:${NAME})(?:[ \t]*\.[ \t]*(?:${NAME}))*`;
const TEXT = String.raw`"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"{3,5}|'''[^]*?'{3,5}|${DOUBLE_QUOTED}|'[^'\n]*'`;
const DATE = String.raw`(?<![\w.:+-])(?:\d{4}-\d\d-\d\d(?:[Tt ]\d\d:[\w.:+-]+)?|\d\d:[\w.:+-]+)(?![\w.:+-]|[ \t]*[=.])`;
const NOT_A_VALUE = 'The value is not valid TOML. If it is text, put it in quotes.';

export const TOML_SYNTAX: Syntax = {
  token: new RegExp(String.raw`(#[^\n]*)|(${KEY})(?=[ \t]*=)|${TEXT}|[\w+.:-]+(?: \d\d:[\w+.:-]+)?|[[\]{}]`, 'g'),
  header: new RegExp(String.raw`(\[\[?)[ \t]*(${KEY})[ \t]*\]\]?`, 'y'),
  keysIn: (key) =>
    key
      .match(new RegExp(NAME, 'g'))!
      .map((name) => (/^["']/.test(name) ? (toml().parse(`v=${name}`).v as string) : name)),
};

/** Plainer words for the commonest of smol-toml's reasons. */
const PROBLEMS: [reason: RegExp, problem: string][] = [
  [/losslessly/, 'This integer cannot be held exactly. Put it in quotes.'],
  [/escape/, BAD_ESCAPE],
  [
    /unfinished string|control characters.*strings/,
    'The closing quote of this text is missing, or it has a control character in it.',
  ],
  [/unfinished/, 'The file ends before a closing bracket.'],
  [/expected comma/, 'A comma or closing bracket is missing.'],
  [/end-of-line/, 'The line must end here. Text needs quotes, and a comment starts with "#".'],
  [/key/, 'A key and "=" must stand here. A key with unusual characters needs quotes.'],
  [/invalid|illegal/, NOT_A_VALUE],
];

function faultFor({ message, line, column }: Error & { line: number; column: number }, text: string): Fault {
  // Below its first line, the library's message quotes the text.
  const reason = message.split('\n', 1)[0]!.replace('Invalid TOML document: ', '');
  const offset = offsetAt(text, line, column);
  if (reason.includes('redefine'))
    return repeatedKey(offset - /\[*$/.exec(text.slice(Math.max(0, offset - 2), offset))![0].length);
  if (reason.includes('nested')) return tooDeep(offset);
  if (new RegExp(ODD_SPACE).test(text.charAt(offset))) return new Fault(offset, ODD_SPACE_PROBLEM);
  return new Fault(offset, PROBLEMS.find(([known]) => known.test(reason))?.[1] ?? `This is not valid TOML: ${reason}.`);
}

/** A date or time without an offset is no moment, and as a Date it would shift with the time zone. So it stays text. */
function quoteLocalDates(text: string): string {
  if (!new RegExp(DATE).test(text)) return text;
  const { TomlDate } = toml();
  return text.replace(new RegExp(`#[^\n]*|${TEXT}|(${DATE})`, 'g'), (token, written: unknown, offset: number) => {
    const date = written ? new TomlDate(token) : undefined;
    if (!date?.isValid()) return token;
    // The library takes February 30 for a day in March.
    if (!date.isTime() && !date.toISOString().startsWith(token.slice(0, 10))) throw new Fault(offset, NOT_A_VALUE);
    return date.isLocal() ? `"${token}"` : token;
  });
}

export function readToml(reading: Reading): { value: unknown; places: 'toml' } {
  reading.requireAtMost(512);
  const { text } = reading;
  const { parse, TomlError } = toml();
  let data: object;
  try {
    data = parse(quoteLocalDates(text), { maxDepth: MAX_DEPTH });
  } catch (error) {
    throw error instanceof TomlError ? faultFor(error, text) : error;
  }
  const { value, keyCount } = checkData(data, reading, () => outlineOf(text, TOML_SYNTAX));
  checkNumbers(reading, TOML_SYNTAX);
  return { value: keyCount ? value : null, places: 'toml' };
}
