/** A file that cannot be used. The message never quotes the file, which may hold secrets. */
export class ConfigFileError extends Error {
  override readonly name = 'ConfigFileError';

  constructor(place: string, problem: string, options?: ErrorOptions) {
    super(`${place}: ${problem}`, options);
  }
}

/** What the reader of a format throws. It knows the text, but not the name of its file. */
export class Fault extends Error {
  constructor(
    readonly offset: number,
    problem: string,
  ) {
    super(problem);
  }
}

/** `file:line:column`, the form that editors and terminals link to. */
export function placeAt(file: string, text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text) && lineEnd.lastIndex <= offset; line++) {
    lineStart = lineEnd.lastIndex;
  }
  return `${file}:${line}:${Math.min(offset, text.length) - lineStart + 1}`;
}

/** The offset of a line and column, both counted from 1. */
export function offsetAt(text: string, line: number, column: number): number {
  let lineStart = 0;
  for (let passed = 1; passed < line; passed++) lineStart = text.indexOf('\n', lineStart) + 1;
  const lineEnd = text.indexOf('\n', lineStart);
  return Math.min(lineStart + column - 1, lineEnd < 0 ? text.length : lineEnd);
}
