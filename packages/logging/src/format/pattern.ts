const LETTERS = ['c', 'C', 'd', 'm', 'p', 'F', 'L', 'M', 'l', 't', 'P', '$', 'n', '%'] as const;
const MAX_WIDTH = 1000;

export type Letter = (typeof LETTERS)[number];

export interface Specifier {
  readonly letter: Letter;
  /** Applies the printf flag, width and precision. */
  readonly fit: (text: string) => string;
}

/** Splits a message format into literal text and specifiers. `refuse` gets the end of a sentence about the format. */
export function parsePattern(pattern: string, refuse: (problem: string) => never): (string | Specifier)[] {
  return Array.from(pattern.matchAll(/[^%]+|%([-0]*)(\d*)(?:\.(\d*))?(.?)/gsu), (match) => {
    const [text, flags, width, precision, written] = match;
    if (flags === undefined) return text;

    const where = `"${text}" at character ${match.index + 1}`;
    const letter =
      LETTERS.find((known) => known === written) ??
      refuse(`has ${where}, which is no specifier. Use one of ${LETTERS.map((known) => `%${known}`).join(' ')}.`);
    if (Number(width) > MAX_WIDTH) refuse(`has ${where}, which is wider than the limit of ${MAX_WIDTH}.`);
    return { letter, fit: fitter(flags, Number(width), precision === undefined ? Infinity : Number(precision)) };
  });
}

function fitter(flags: string, width: number, precision: number): Specifier['fit'] {
  if (width === 0 && precision === Infinity) return (text) => text;
  if (flags.includes('-')) return (text) => text.slice(0, precision).padEnd(width);
  return (text) => text.slice(0, precision).padStart(width, flags ? '0' : ' ');
}
