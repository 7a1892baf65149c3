import { basename } from 'node:path';
import { Fault } from '../config-file-error.js';
import type { Outline } from '../places.js';
import type { Reading } from '../reading.js';
import { readEnv } from './env.js';
import { COMMENT, type JsonDialect, NotJson } from './json-dialects.js';
import { readJson, tryJson } from './json.js';
import { readToml } from './toml.js';
import { readYaml } from './yaml/read.js';

export interface Content {
  /** `null` for a text with no value in it. */
  readonly value: unknown;
  /** The places of the entries, or the syntax in which to look for them. */
  readonly places: Outline | JsonDialect | 'toml';
}

const YAML_START = /---|%YAML|(?:"[^"\n]*" *|'[^'\n]*' *|[^"'=\n][^=\n]*?):\s/y;
/** A key with more keys below it, which no other format could mean. */
const NESTED_YAML = /[\w.-]+: *\n[ -]/y;

function sees(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** The offset of what follows the first comments. */
function startOf(text: string): number {
  const gap = new RegExp(String.raw`\s+|${COMMENT}`, 'y');
  let start = 0;
  while (gap.test(text)) start = gap.lastIndex;
  return start;
}

/** Runs a second reader after the first has failed. If both fail, the first one's fault counts. */
function readInstead(fault: Fault, reading: Reading, read: () => Content): Content {
  reading.warnings.length = 0;
  try {
    return read();
  } catch (other) {
    throw other instanceof Fault ? fault : other;
  }
}

function readJsonOrYaml(reading: Reading, dialect: JsonDialect, isMeantAsJson: boolean): Content {
  try {
    return readJson(reading, dialect);
  } catch (fault) {
    if (!(fault instanceof NotJson)) throw fault;
    const content = readInstead(fault, reading, () => readYaml(reading, dialect === 'json' ? 'json' : 'either'));
    // YAML makes something of many a slip, such as `[1 2]`.
    if (isMeantAsJson || reading.text.includes('":')) {
      reading.warn(fault.offset, `${fault.message} The file is read as YAML instead.`);
    }
    return content;
  }
}

/** Earlier versions read every file as YAML, so a `.toml` or `.env` file that starts as YAML does keeps its values. */
function readMisnamedYaml(reading: Reading, start: number, isEnv: boolean): Content {
  const isNested = sees(NESTED_YAML, reading.text, start);
  const remedy = isEnv ? 'Write NAME=value to keep it as text' : 'Write key = value';
  if (!isNested)
    reading.warn(start, `This line makes the file YAML, in which 0123 is 123. ${remedy}, or name the file .yml.`);
  try {
    return readYaml(reading, 'yaml');
  } catch (fault) {
    if (!(fault instanceof Fault) || isNested || !isEnv) throw fault;
    return readInstead(fault, reading, () => readEnv(reading));
  }
}

/** Reads a text in the format that the name of its file and its first line tell. */
export function readAsNamed(file: string, reading: Reading): Content {
  const { text } = reading;
  const name = basename(file).toLowerCase();
  if (name.endsWith('.json')) return readJsonOrYaml(reading, 'json', false);
  if (/\.ya?ml$/.test(name)) {
    // JSON is valid YAML, and far cheaper to parse as JSON.
    reading.requireAtMost(32);
    const json = text.length > 32 * 1024 ? tryJson(text) : undefined;
    return json ? readJson(reading, 'json', json) : readYaml(reading, 'yaml');
  }

  const start = startOf(text);
  const isBracketed = sees(/[{[]|\/\*|$/y, text, start);
  const isEnv = /\.env$|^\.env\./.test(name) && !/\.(?:toml|json[c5])$/.test(name);
  const isNative = text[start] !== '{' && (isEnv || name.endsWith('.toml'));
  if (!isBracketed && sees(YAML_START, text, start)) {
    return isNative ? readMisnamedYaml(reading, start, isEnv) : readYaml(reading, 'yaml');
  }
  if (/\.json[c5]$/.test(name)) return readJsonOrYaml(reading, name.endsWith('5') ? 'json5' : 'jsonc', true);
  if (isNative) return isEnv ? readEnv(reading) : readToml(reading);
  return isBracketed ? readJsonOrYaml(reading, 'jsonc', false) : readYaml(reading, 'yaml');
}
