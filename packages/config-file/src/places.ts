/**
 * Where each entry is in a text: its depth, key and offset, in the order of the text. The root has depth 0 and no key.
 * The list is flat, as an object for each entry would outweigh the data.
 */
export type Outline = (number | string)[];

/** Returns the offset of the entry that these keys lead to, or of the nearest entry above it. */
export function offsetOf(outline: Outline, keys: readonly PropertyKey[]): number {
  const path = ['', ...keys.map(String)];
  let [matched, mostMatched, offset] = [0, 0, 0];
  for (let at = 0; at < outline.length && mostMatched < path.length; at += 3) {
    const depth = outline[at] as number;
    if (depth > matched) continue;
    matched = outline[at + 1] === path[depth] ? depth + 1 : depth;
    if (matched > mostMatched) [mostMatched, offset] = [matched, outline[at + 2] as number];
  }
  return offset;
}
