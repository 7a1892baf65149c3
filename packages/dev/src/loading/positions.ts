import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import type { Module } from '../analysis/graph.js';

/** A module with what leads from its code back to its file. */
export interface Compiled extends Module {
  file: string;
  map: SourceMapPayload | undefined;
}

/** A place in a file of the project. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** An error in the text of a file, which has no stack to say where it is. */
export class SourceError extends Error {
  readonly position: Position;
  /** Something that an import names does not exist. It may appear in a folder that is not watched. */
  readonly isMissing: boolean;

  constructor(message: string, position: Position, isMissing = false) {
    super(message);
    this.position = position;
    this.isMissing = isMissing;
  }
}

const parsedMaps = new WeakMap<object, SourceMap>();

/** The place in the file for a line and a column of the compiled code, which count from 0. */
export function positionOf({ file, map }: Pick<Compiled, 'file' | 'map'>, line: number, column: number): Position {
  if (map && !parsedMaps.has(map)) parsedMaps.set(map, new SourceMap(map));
  const entry: Partial<SourceMapping> = (map && parsedMaps.get(map)!.findEntry(line, column)) ?? {};
  return { file, line: (entry.originalLine ?? line) + 1, column: (entry.originalColumn ?? column) + 1 };
}

/** The place in the file for an offset in the compiled code. */
export function positionAt(module: Pick<Compiled, 'file' | 'map' | 'code'>, offset: number): Position {
  const lines = module.code.slice(0, offset).split('\n');
  return positionOf(module, lines.length - 1, lines.at(-1)!.length);
}

/** Where a line of `old` is in `code`: at the equal line with the most equal neighbours, if there is one. */
export function movedLine(old: string, code: string, line: number): number | undefined {
  const [before, after] = [old, code].map((text) => text.replace(/(?<=__vite_ssr_import_)\d+/g, '').split('\n')) as [
    string[],
    string[],
  ];
  const run = (index: number, step: number): number => {
    let length = 0;
    while (before[line + length * step] === (after[index + length * step] ?? null)) length++;
    return length;
  };
  const scores = after.map((_, index) => run(index, 1) + run(index, -1));
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return best ? scores.indexOf(best) : undefined;
}
