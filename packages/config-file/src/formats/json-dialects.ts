import { Fault } from '../config-file-error.js';
import { MAX_DEPTH, tooDeep } from '../data.js';
import { json5 } from '../libraries.cjs';
import { badEscapeIn, ESCAPES } from './escapes.js';
import { DOUBLE_QUOTED, type Syntax } from './scan.js';

/** All three have comments, trailing commas and single quotes. The last two also have bare keys and looser numbers. */
export type JsonDialect = 'json' | 'jsonc' | 'json5';

/** Syntax that JSON does not have, but that YAML may. */
export class NotJson extends Fault {}

export const COMMENT = String.raw`\/\/.*(?!.)|\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/|(?<!\S)#.*(?!.)`;

/** Outside JSON5, the looser numbers are those that YAML reads in the same way. */
const WORDS: Record<JsonDialect, RegExp> = {
  json: /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d*)?(?:[eE][-+]?\d+)?)$/,
  jsonc: /^(?:true|false|null|[-+]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+)$/,
  json5:
    /^(?:true|false|null|[-+]?(?:(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|0[xX][\da-fA-F]+|Infinity|NaN))$/,
};

/** Outside JSON5, single quotes are YAML's, in which a backslash is itself and a quote is doubled. */
const asJson5 = (token: string, dialect: JsonDialect): string =>
  token.startsWith("'") && dialect !== 'json5' ? JSON.stringify(token.slice(1, -1).replaceAll("''", "'")) : token;

/** json5 prints a warning for these two line separators, unless they are escaped. */
const quietly = (text: string): string =>
  text.replace(/\\[^]|[\u2028\u2029]/g, (each) => (each[1] ? each : `\\u${each.charCodeAt(0).toString(16)}`));

export function jsonSyntax(dialect: JsonDialect): Syntax {
  const singleQuoted = dialect === 'json5' ? DOUBLE_QUOTED.replaceAll('"', "'") : "'[^'\n]*(?:''[^'\n]*)*'";
  const scalar = String.raw`${DOUBLE_QUOTED}|${singleQuoted}|[^\s,:[\]{}/"']+`;
  const unclosed = String.raw`["'][^\n]*|\/\*[^]*`;
  return {
    token: new RegExp(
      String.raw`(${COMMENT})|(${scalar})(?=\s*(?:(?:${COMMENT})\s*)*:)|${scalar}|[[\]{}]|(${unclosed})`,
      'g',
    ),
    keysIn: (key) =>
      /\\|''/.test(key)
        ? Object.keys(json5()(`{${quietly(asJson5(key, dialect))}:0}`) as object)
        : [/^["']/.test(key) ? key.slice(1, -1) : key],
  };
}

/**
 * Rewrites a dialect as JSON5 without comments, line for line. `foreign` is the first token that the dialect lacks,
 * which json5 might accept, or would blame on a later character.
 */
export function normalize(text: string, dialect: JsonDialect): { plain: string; foreign: Fault | undefined } {
  let foreign: Fault | undefined;
  let depth = 0;
  const rewrite = (token: string, comment: unknown, key: unknown, unclosed: unknown, offset: number): string => {
    if (foreign) return quietly(token);
    if (comment) return token.replace(/[^\n]+/g, ({ length }) => ' '.repeat(length));
    if (unclosed) {
      const problem = 'The closing quote of this text is missing, or has a backslash before it.';
      foreign = new NotJson(offset, token.startsWith('/') ? 'This comment is not closed.' : problem);
    } else if (/^["']/.test(token)) {
      if (dialect === 'json5') foreign = badEscapeIn(token, offset, ESCAPES.json5);
      else if (token.startsWith('"')) foreign = badEscapeIn(token, offset, ESCAPES.json);
      return quietly(asJson5(token, dialect));
    } else if (/^[[\]{}]/.test(token)) {
      if ((depth += /[[{]/.test(token) ? 1 : -1) > MAX_DEPTH + 1) throw tooDeep(offset);
    } else if (key ? dialect === 'json' : !WORDS[dialect].test(token)) {
      foreign = new NotJson(offset, key ? NO_KEY : 'The value is not valid JSON. If it is text, put it in quotes.');
    }
    return foreign ? quietly(token) : token;
  };
  return { plain: text.replace(jsonSyntax(dialect).token, rewrite), foreign };
}

export const NO_KEY = 'A key must stand here, and JSON needs quotes around it.';
