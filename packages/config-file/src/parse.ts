import { ConfigFileError, Fault, placeAt } from './config-file-error.js';
import { type Content, readAsNamed } from './formats/choose.js';
import { jsonSyntax } from './formats/json-dialects.js';
import { outlineOf } from './formats/scan.js';
import { TOML_SYNTAX } from './formats/toml.js';
import { offsetOf, type Outline } from './places.js';
import type { Reading, Warning } from './reading.js';
import { problemOf } from './strays.js';

/** What a file holds. */
export interface ConfigFile {
  /** Plain data in which no object appears twice. */
  readonly value: unknown;
  /** `file:line:column: text` for each of the first values that may not be what was meant. */
  readonly warnings: readonly string[];
  /** `file:line:column` of the entry that these keys lead to, or of the nearest entry above it. */
  readonly placeOf: (keys: readonly PropertyKey[]) => string;
}

/** What came of a text, in a form that can cross from a worker thread. There, a long outline is written as JSON. */
export type Outcome =
  | { readonly fault: Warning }
  | { readonly value: unknown; readonly places: Content['places'] | { json: string }; readonly warnings: Warning[] };

export function parse(file: string, reading: Reading, read = readAsNamed): Outcome {
  try {
    return { ...read(file, reading), warnings: reading.warnings.sort(([a], [b]) => a - b) };
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    return { fault: [fault.offset, problemOf(fault, reading.text)] };
  }
}

/** Returns `placeOf`, which holds on to the text and not to the data, and finds the places at its first call. */
function placerOf(file: string, text: string, places: Content['places'] | { json: string }): ConfigFile['placeOf'] {
  return (keys) => {
    if (typeof places === 'string') places = outlineOf(text, places === 'toml' ? TOML_SYNTAX : jsonSyntax(places));
    else if ('json' in places) places = JSON.parse(places.json) as Outline;
    return placeAt(file, text, offsetOf(places, keys));
  };
}

/** Throws the fault of an outcome, or returns what the file holds. That is `undefined` if it has no value. */
export function describe(file: string, text: string, outcome: Outcome): ConfigFile | undefined {
  if ('fault' in outcome) throw new ConfigFileError(placeAt(file, text, outcome.fault[0]), outcome.fault[1]);
  if (outcome.value === null) return undefined;
  return {
    value: outcome.value,
    warnings: outcome.warnings.map(([offset, warning]) => `${placeAt(file, text, offset)}: ${warning}`),
    placeOf: placerOf(file, text, outcome.places),
  };
}
