import type { Pair, ParsedNode, Scalar } from 'yaml';
import { Fault } from '../../config-file-error.js';
import { checkData, type Mapping, MAX_DEPTH, put, repeatedKey, tooDeep } from '../../data.js';
import { yaml } from '../../libraries.cjs';
import type { Outline } from '../../places.js';
import type { Reading } from '../../reading.js';
import { checkMapping, checkScalar, type Intent } from './misreadings.js';
import { type Part, partsOf } from './parts.js';
import { QUOTE_IT, syntaxFault } from './syntax-problems.js';

/** An entry of a mapping or an item of a list, with the parts of its value if that was cut out. */
type Item = [item: ParsedNode | Pair<Scalar.Parsed, ParsedNode | null>, parts?: Part['value']];

const MAX_ALIASED_VALUES = 100_000;
const RUNAWAY = 'The aliases expand to too much data, or one contains itself.';

function parsePart({ text, offset }: Part, intent: Intent, whole: string): ParsedNode | null {
  const { contents, errors, warnings } = yaml().parseDocument(text, {
    schema: intent === 'json' ? 'json' : 'core',
    prettyErrors: false,
    resolveKnownTags: false,
    stringKeys: true,
    // The library's check takes quadratic time.
    uniqueKeys: false,
  });
  // An unknown tag is only a warning to the library, but `password: !abc` would silently become empty.
  const problem = errors[0] ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (problem) throw syntaxFault(problem.code, offset + problem.pos[0], whole);
  return contents;
}

/** Reads YAML. The library's `toJS` can return cycles, and takes quadratic time over many aliases, so it is not used. */
export function readYaml(reading: Reading, meantAs: Intent): { value: unknown; places: Outline } {
  reading.requireAtMost(32);
  const { text } = reading;
  const { isAlias, isCollection, isMap, isPair, isScalar } = yaml();
  const intent = meantAs === 'yaml' && /^%YAML[ \t]+1\.1\b/m.test(text) ? 'yaml 1.1' : meantAs;
  const places: Outline = [];
  /** An anchor has no value until the end of what it marks. */
  const anchors = new Map<string, { value?: unknown }>();
  let aliasedValues = 0;
  /** The offset of the part that is being converted. */
  let base = 0;

  function copy(value: unknown, depth: number, offset: number): unknown {
    // A long text is not copied, but it is compared and checked as often as it appears.
    aliasedValues += typeof value === 'string' ? Math.ceil((value.length + 1) / 1000) : 1;
    if (value === undefined || aliasedValues > MAX_ALIASED_VALUES || depth > MAX_DEPTH)
      throw new Fault(offset, RUNAWAY);
    if (typeof value !== 'object' || !value) return value;
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1, offset));
    const mapping: Mapping = {};
    for (const [key, inner] of Object.entries(value)) put(mapping, key, copy(inner, depth + 1, offset));
    return mapping;
  }

  function* itemsIn(parts: Iterable<Part>): Generator<Item> {
    for (const part of parts) {
      const node = parsePart(part, intent, text);
      if (!isCollection(node)) throw syntaxFault('BAD_INDENT', part.offset, text);
      base = part.offset;
      for (const item of node.items) yield [item as Item[0], part.value];
    }
  }

  function collect(items: Iterable<Item>, depth: number, isInBrackets: boolean): unknown {
    const [list, own, merged] = [[] as unknown[], {} as Mapping, [] as unknown[]];
    for (const [item, parts] of items) {
      const offset = base + (isPair(item) ? item.key : item).range[0];
      if (!isPair(item)) {
        places.push(depth + 1, String(list.length), offset);
        list.push(convert(item, depth + 1, isInBrackets, parts));
        continue;
      }
      const key = String(convert(item.key, depth + 1, isInBrackets, undefined, true));
      places.push(depth + 1, key, offset);
      const isMerge = key === '<<' && item.key.type === 'PLAIN';
      if (!isMerge && Object.hasOwn(own, key)) throw repeatedKey(offset);
      const value = convert(item.value, depth + 1, isInBrackets, parts);
      if (!isMerge) put(own, key, value);
      for (const source of isMerge ? [value].flat() : []) {
        if (source && typeof source === 'object' && !Array.isArray(source)) merged.push(source);
        else throw new Fault(offset, 'Only mappings can be merged with "<<".');
      }
    }
    if (!merged.length) return list.length ? list : own;
    // Merged keys come first, and lose to the mapping's own.
    const all: Mapping = {};
    for (const source of [...merged.reverse(), own] as Mapping[]) for (const key in source) put(all, key, source[key]);
    return all;
  }

  function convert(
    node: ParsedNode | null,
    depth: number,
    isInBrackets: boolean,
    parts?: Part['value'],
    isKey = false,
  ): unknown {
    if (!node) return null;
    const offset = base + node.range[0];
    if (depth > MAX_DEPTH) throw tooDeep(offset);
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw new Fault(offset, `A "*" starts an alias with no anchor. ${QUOTE_IT}`);
      return copy(target.value, depth, offset);
    }
    const anchored: { value?: unknown } = {};
    if (node.anchor) anchors.set(node.anchor, anchored);
    if (parts) return (anchored.value = collect(itemsIn(parts), depth, false));
    if (isScalar(node)) {
      checkScalar(node, offset, { isKey, isInBrackets }, intent, reading);
      return (anchored.value = node.value);
    }
    if (isMap(node)) checkMapping(node, base, intent, text);
    else if (!node.items.length) return (anchored.value = []);
    return (anchored.value = collect(
      node.items.map((item) => [item] as Item),
      depth,
      !!node.flow,
    ));
  }

  const parts = partsOf(text);
  const root = parts ? null : parsePart({ text, offset: 0 }, intent, text);
  places.push(0, '', root?.range[0] ?? 0);
  const value = parts ? collect(itemsIn(parts), 0, false) : convert(root, 0, false);
  return { value: checkData(value, reading, () => places).value, places };
}
