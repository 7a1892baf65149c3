import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** The path in a block's flag `from=PATH`. Such a block is not run: the tests of the file that it quotes cover it. */
export const quotedPathOf = ({ flags }) => flags.find((flag) => flag.startsWith('from='))?.slice('from='.length);

const withoutIndents = (text) => `\n${text}`.replace(/\n */g, '\n');

/** A fault for each block that is not a run of lines in the file that it quotes. */
export function wrongQuotes(page) {
  return page.blocks.filter(quotedPathOf).flatMap((block) => {
    const path = resolve(dirname(page.path), quotedPathOf(block));
    if (existsSync(path) && withoutIndents(readFileSync(path, 'utf8')).includes(withoutIndents(block.code))) return [];
    return { page: page.path, line: block.line, message: `${quotedPathOf(block)} does not contain this block.` };
  });
}
