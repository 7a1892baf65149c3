// The library's syntax tree takes 200 times the size of the text, so a long document is parsed in parts. In a block
// mapping or list, all that belongs to an entry is indented further than its first line. So the text can be cut
// before any line that has the indentation of the first entry.

/** Whole entries of one block mapping or list. */
export interface Part {
  readonly text: string;
  /** Where the text starts in the file. */
  readonly offset: number;
  /** For a single long entry: the parts of its value, which is left out of `text`. */
  readonly value?: Iterable<Part> | undefined;
}

const PART_LENGTH = 32 * 1024;
/** Each level copies the text, so the search for cuts goes no deeper. */
const MOST_INDENT = 40;
const KEY = String.raw`(?:[\w/$][^\s:#]*|"[^"\n\\]*"|'[^'\n]*'):`;
const CONTENT_LINE = /(?<![^\n])(?![ \t]*[#\n])/;
const ENTRY = new RegExp(String.raw`^( *)(?:(-)|(${KEY}))[ \n]`);
/** A dash, or a key whose value starts on a later line. */
const HEAD = new RegExp(String.raw`^ *(?:-(?=[ \n])|${KEY}(?: +&[\w-]+)?(?= *\n| +#))`);

function partOf(entry: string, offset: number, indent: number): Part {
  const head = entry.length > PART_LENGTH && indent < MOST_INDENT && HEAD.exec(entry)?.[0];
  const value = head && partsOf(' '.repeat(head.length) + entry.slice(head.length), offset, indent);
  return value ? { text: head, offset, value } : { text: entry, offset };
}

/** Returns the parts of a long block mapping or list, or `undefined` for any other text. */
export function partsOf(text: string, offset = 0, outerIndent = -1): Iterable<Part> | undefined {
  if (text.length <= PART_LENGTH) return undefined;
  let first = text.search(CONTENT_LINE);
  if (outerIndent < 0 && text.startsWith('---\n', first)) first += 4 + text.slice(first + 4).search(CONTENT_LINE);
  const [, { length: indent } = '', dash, key] = ENTRY.exec(text.slice(first)) ?? [];
  if (dash ? indent < outerIndent : !key || indent <= outerIndent) return undefined;
  // A line that would end the collection, or the document, is for the library to judge in its context.
  const outer = indent ? String.raw` {0,${indent - 1}}[^ \t\n#]` : String.raw`(?:---|\.\.\.(?=\s+\S))\s`;
  const noItem = dash ? String.raw`| {${indent}}(?![ \t\n#\]}]|-[ \n]|\.\.\.\s*$)[^]` : '';
  if (new RegExp(String.raw`\n(?:${outer}${noItem})`).test(text.slice(first))) return undefined;

  const nextEntry = new RegExp(String.raw`\n {${indent}}(?=${dash ? '-' : KEY}[ \n])`, 'g');
  nextEntry.lastIndex = first;
  return (function* () {
    for (let start = first, from = first, to; from < text.length; from = to) {
      to = (nextEntry.exec(text)?.index ?? text.length - 1) + 1;
      if (to - from > PART_LENGTH) {
        if (from > start) yield { text: text.slice(start, from), offset: offset + start };
        yield partOf(text.slice(from, (start = to)), offset + from, indent);
      } else if (to - start > PART_LENGTH || to === text.length) {
        yield { offset: offset + start, text: text.slice(start, (start = to)) };
      }
    }
  })();
}
