import { relative } from 'node:path';
import type { Files } from './loading/files.js';
import { type Position, SourceError } from './loading/positions.js';

/** An error, its cause, and so on. */
function causesOf(error: unknown): Error[] {
  const causes = new Set([error]);
  for (const each of causes) causes.add((each as Error | undefined)?.cause);
  return [...causes].filter((each) => each instanceof Error);
}

/** The first place in the project's files on the stack of an error. */
function positionIn(error: Error, files: Files): Position | undefined {
  if (error instanceof SourceError) return error.position;
  // Node puts the place of a syntax error in a CommonJS file on the first line, without a column.
  const frames = String(error.stack).matchAll(/^(?: +at (?:async )?(?:.*? \()?)?(.+?):(\d+)(?::(\d+))?\)?$/gm);
  const [, file, line, column = 1] = [...frames].find(([, each]) => files.has(each!)) ?? [];
  return file === undefined ? undefined : { file, line: Number(line), column: Number(column) };
}

/** A path as a terminal makes a link of it. */
export function shortPath(file: string): string {
  const path = relative(process.cwd(), file);
  return path.startsWith('..') ? file : path;
}

export const shortPosition = ({ file, line, column }: Position): string => `${shortPath(file)}:${line}:${column}`;

/** An error whose message begins with the file and line where `error` began, or outside the project with the `saved` files. */
export function located(error: unknown, files: Files, saved: string[]): Error {
  const cause = error instanceof Error ? error : new Error(String(error), { cause: error });
  const causes = causesOf(cause).reverse();
  const position = causes.map((each) => positionIn(each, files)).find(Boolean);
  const place = position ? shortPosition(position) : saved.map(shortPath).join(', ');
  if (!place) return cause;
  const { message, code } = cause as NodeJS.ErrnoException;
  const result = new Error(`${place}: ${message}`, { cause });
  const frames = error instanceof SourceError ? null : causes[0]!.stack?.match(/^ +at .*/gm);
  const frame = position ? [`    at ${position.file}:${position.line}:${position.column}`] : [];
  const stack = [String(result), ...(frames ?? frame)].join('\n');
  return Object.assign(result, { stack }, code && { code });
}
