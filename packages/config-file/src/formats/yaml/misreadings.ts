import type { Scalar, YAMLMap } from 'yaml';
import { Fault } from '../../config-file-error.js';
import type { Reading } from '../../reading.js';
import { badEscapeIn, ESCAPES } from '../escapes.js';
import { ODD_SPACE, ODD_SPACE_PROBLEM } from '../odd-spaces.js';
import { NO_COMMENT, QUOTE_IT } from './syntax-problems.js';

/** What a text is meant as: YAML, JSON, or either. */
export type Intent = 'yaml' | 'yaml 1.1' | 'json' | 'either';

const mayBeJson = (intent: Intent): boolean => intent === 'json' || intent === 'either';

/** Where a scalar stands. */
export interface Role {
  readonly isKey: boolean;
  readonly isInBrackets: boolean;
}

const MAX_LINES = 500_000;
const ANY_ODD_SPACE = new RegExp(ODD_SPACE);
const ODD_EDGE = new RegExp(`^${ODD_SPACE}|${ODD_SPACE}(?:$|#)`);
/** As indentation, or as the space after the dash or colon of an entry. */
const ODD_SYNTAX = new RegExp(`^[ \\t]*(?:-|[\\w.-]+:)?${ODD_SPACE}`, 'gm');

/** What YAML 1.1 reads as a boolean or a number, and 1.2 as text or as another number. */
const CHANGED_SINCE_1_1 = /^(?:y|n|yes|no|on|off|[-+]?(?:0[0-7]*[1-7][0-7]+|0b[01]+|\d+_[\d_.]*|\d+(?::[0-5]?\d)+))$/i;

function checkSpaces(written: string, offset: number, { isKey }: Role, reading: Reading): void {
  const { text } = reading;
  let before = offset - 1;
  while (text[before] === ' ' || text[before] === '-') before--;
  // The first line of a value may start with anything, as long as it follows its key.
  ODD_SYNTAX.lastIndex = isKey || before < 0 || text[before] === '\n' ? 0 : 1;
  const found = ODD_SYNTAX.exec(written);
  if (found) throw new Fault(offset + found.index, ODD_SPACE_PROBLEM);
  if (ODD_EDGE.test(written)) reading.warn(offset, `${ODD_SPACE_PROBLEM} It is read as part of the text.`);
}

function checkComments(written: string, offset: number, { isKey, isInBrackets }: Role): void {
  const spaced = written.search(/(?<!\S)\/[/*]\s/);
  // Between brackets, a comment runs together with the lines around it.
  const folded = isInBrackets && written.includes('\n') ? written.search(/(?<!\S)\/[/*]/) : -1;
  const at = folded < 0 ? spaced : folded;
  if (at < 0) return;
  if (isInBrackets || (isKey && at === 0)) throw new Fault(offset + at, `${NO_COMMENT} ${QUOTE_IT}`);
}

/** Refuses, or warns of, a scalar that is valid YAML and yet is not what its author meant. */
export function checkScalar(node: Scalar.Parsed, offset: number, role: Role, intent: Intent, reading: Reading): void {
  const written = reading.text.slice(offset, offset + node.range[1] - node.range[0]);
  if (written.length > MAX_LINES && written.split('\n', MAX_LINES + 2).length > MAX_LINES + 1) {
    throw new Fault(offset, `This text has over ${MAX_LINES.toLocaleString('en')} lines.`);
  }
  if (intent === 'yaml 1.1' && !role.isKey && !node.tag && CHANGED_SINCE_1_1.test(written)) {
    reading.warn(offset, 'The file says "%YAML 1.1", but is read as 1.2, in which this value means something else.');
  }
  if (typeof node.value === 'number') return reading.checkNumber(node.source, node.value, offset);
  const badEscape = node.type === 'QUOTE_DOUBLE' && mayBeJson(intent) && badEscapeIn(written, offset, ESCAPES.json);
  if (badEscape) throw badEscape;
  if (node.type !== 'PLAIN') return;
  if (role.isKey && intent === 'json') throw new Fault(offset, 'JSON needs quotes around each key.');
  if (ANY_ODD_SPACE.test(written)) checkSpaces(written, offset, role, reading);
  if (written.includes('/')) checkComments(written, offset, role);
  reading.checkBareText(written, offset);
}

/** YAML takes `{"port"}` for a key with no value, and `["a": 1]` for a list of one mapping. JSON has neither. */
export function checkMapping({ flow, items, range }: YAMLMap.Parsed, base: number, intent: Intent, text: string): void {
  if (!flow || !mayBeJson(intent)) return;
  const lone = items.find(({ value }) => !value);
  if (lone) throw new Fault(base + lone.key.range[0], 'A colon and a value must follow the key.');
  if (intent === 'json' && text[base + range[0]] !== '{') throw new Fault(base + range[0], 'A key stands in a list.');
}
