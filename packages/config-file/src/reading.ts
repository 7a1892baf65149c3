import type { Variables } from './expand.js';
import { isDamaged, isLikeHash } from './numbers.js';

const MAX_WARNINGS = 10;

export type Warning = [offset: number, text: string];

/** Thrown on the main thread for a text that would take too long to parse there. */
export class NeedsWorker extends Error {}

/** One attempt to read a text, with the warnings that it has collected. */
export class Reading {
  readonly warnings: Warning[] = [];

  constructor(
    readonly text: string,
    readonly variables: Variables | undefined,
    readonly mayUseWorker: boolean,
  ) {}

  /** Call it before a parser, with the kibibytes that this parser reads in less than about 100 ms. */
  requireAtMost(kibibytes: number): void {
    if (this.mayUseWorker && this.text.length > kibibytes * 1024) throw new NeedsWorker();
  }

  warn(offset: number, text: string): void {
    if (!this.isFull) this.warnings.push([offset, text]);
  }

  get isFull(): boolean {
    return this.warnings.length >= MAX_WARNINGS;
  }

  checkNumber(written: string, value: number, offset: number): void {
    if (isDamaged(written, value)) {
      this.warn(offset, 'This number cannot be held exactly. If it is an id or a hash, put it in quotes.');
    } else if (isLikeHash(written)) {
      this.warn(offset, 'This is read as a number with an exponent. If it is an id or a hash, put it in quotes.');
    }
  }

  /** Warns of a text without quotes that holds what was meant as quotes, or as a comment. */
  checkBareText(written: string, offset: number): void {
    if (/^[\u2018\u201c]/.test(written)) this.warn(offset, 'A typographic quote is read as part of the text.');
    const comment = written.search(/(?<!\S)\/[/*]\s|(?<=\s)\/\//);
    if (comment < 0) return;
    this.warn(offset + comment, '"//" and "/*" start no comment here, but "#" does. If it is text, put it in quotes.');
  }
}
