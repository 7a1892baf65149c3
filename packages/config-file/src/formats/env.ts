import { Fault } from '../config-file-error.js';
import { checkData, type Mapping, MAX_DEPTH, put, repeatedKey, tooDeep } from '../data.js';
import { expander } from '../expand.js';
import { dotenv } from '../libraries.cjs';
import type { Outline } from '../places.js';
import type { Reading } from '../reading.js';

/** A comment; or `export`, a name, what separates it from its value, and a value in quotes or without. */
const LINE =
  /#[^\n]*|(?=\S)(export[^\S\n]+(?=[\w.-]))?([\w.-]*)([^\S\n]*=[^\S\n]*|:[^\S\n]+)?(?:("[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*'|`[^`]*`)[^\S\n]*|([^\n#]*))/g;

interface Variable {
  readonly offset: number;
  readonly text: string;
  /** The text with its variables filled, or `undefined` while that is under way. */
  filled?: string | undefined;
}

/** Refuses, or warns of, a value that a shell would read in another way than dotenv. */
function checkValue(quoted: string | undefined, bare: string, offset: number, end: number, reading: Reading): void {
  const next = reading.text.charAt(end);
  if (quoted) {
    if (/[^\n#]/.test(next))
      throw new Fault(end, 'More follows a closing quote. Put other quotes around the whole value.');
    const kept = quoted.startsWith('"') ? quoted.search(/\\["\\$]/) : -1;
    if (kept >= 0)
      reading.warn(offset + kept, 'This backslash is read as part of the text. Use single quotes to be clear.');
  } else if (/^["'`]/.test(bare)) {
    throw new Fault(offset, 'The closing quote of this text is missing, or has a backslash before it.');
  } else if (next === '#' && /\S/.test(reading.text.charAt(end - 1))) {
    throw new Fault(end, 'A "#" touches the value. Put the value in quotes, or a space before a comment.');
  } else {
    reading.checkBareText(bare, offset);
  }
}

/** Finds each `NAME=value`, and leaves the value to dotenv, which by itself skips a bad line without a word. */
function variablesIn(reading: Reading): Map<string, Variable> {
  const { parse } = dotenv();
  const variables = new Map<string, Variable>();
  for (const match of reading.text.matchAll(LINE)) {
    const [line, prefix = '', name, separator, quoted, bare = ''] = match;
    if (name === undefined) continue;
    const offset = match.index + prefix.length;
    if (!name || !separator) {
      throw new Fault(offset + name.length, 'A line must be NAME=value, or a comment that starts with "#".');
    }
    if (variables.has(name)) throw repeatedKey(offset);
    checkValue(quoted, bare, offset + name.length + separator.length, match.index + line.length, reading);
    variables.set(name, { offset, text: parse(`value=${quoted ?? bare}`, { fast: true }).value! });
  }
  return variables;
}

/** Returns a function that fills a variable from the environment and the file. To itself, a variable is not set. */
function fillerOf(variables: Map<string, Variable>, reading: Reading): (variable: Variable) => string | undefined {
  if (!reading.variables) return ({ text }) => text;
  const expand = expander(reading.variables, (name) => fill(variables.get(name)));
  let depth = 0;
  function fill(variable: Variable | undefined): string | undefined {
    if (!variable || 'filled' in variable) return variable?.filled;
    if (++depth > MAX_DEPTH) throw new Fault(variable.offset, 'Too many variables refer to later ones in a chain.');
    variable.filled = undefined;
    variable.filled = expand(variable.text, () => variable.offset);
    depth--;
    return variable.filled;
  }
  return fill;
}

export function readEnv(reading: Reading): { value: unknown; places: Outline } {
  reading.requireAtMost(256);
  const variables = variablesIn(reading);
  const fill = fillerOf(variables, reading);
  const root: Mapping = {};
  const places: Outline = [];
  for (const [name, variable] of variables) {
    const { offset } = variable;
    const keys = /^__|____|__$/.test(name) ? [name] : name.split('__');
    if (keys.length > MAX_DEPTH) throw tooDeep(offset);
    if (!places.length) places.push(0, '', offset);
    let parent = root;
    for (const [at, key] of keys.entries()) {
      const isLast = at === keys.length - 1;
      if (!Object.hasOwn(parent, key)) put(parent, key, isLast ? fill(variable) : {});
      else if (isLast || typeof parent[key] === 'string') throw new Fault(offset, VALUE_AND_MAPPING);
      places.push(at + 1, key, offset);
      parent = parent[key] as Mapping;
    }
  }
  return {
    value: variables.size
      ? checkData(
          root,
          reading,
          () => places,
          (text) => text,
        ).value
      : null,
    places,
  };
}

const VALUE_AND_MAPPING =
  'This line and an earlier one make one key both a value and a mapping, since "__" nests. Remove or rename one of them.';
