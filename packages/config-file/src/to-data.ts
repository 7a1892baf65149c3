import { isAlias, isMap, isScalar, type Alias, type ParsedNode, type YAMLMap } from 'yaml';

const MAX_ALIASED_VALUES = 100_000;
const MAX_DEPTH = 100;

/**
 * Turns a parsed document into a tree of plain data. The parser's own conversion is not used because it can return
 * cycles, gives no position for a bad alias, and takes quadratic time over many keys or aliases.
 */
export function toData(root: ParsedNode, refuse: (offset: number, problem: string) => Error): unknown {
  const anchors = new Map<string, ParsedNode>();
  const targets = new Map<Alias, ParsedNode>();
  let aliasedValues = 0;

  /** `via` is the outermost alias being expanded. */
  function convert(node: ParsedNode | null, depth: number, via?: ParsedNode): unknown {
    if (!node) return null;
    const offset = (via ?? node).range[0];
    if (via && (++aliasedValues > MAX_ALIASED_VALUES || depth > MAX_DEPTH)) {
      throw refuse(offset, 'The aliases expand to too much data, or one contains itself.');
    }
    if (depth > MAX_DEPTH) throw refuse(offset, `The values are nested more than ${MAX_DEPTH} deep.`);
    if (isAlias(node)) return convert(targetOf(node), depth, via ?? node);
    if (node.anchor && !via) anchors.set(node.anchor, node);
    if (isScalar(node)) return node.value;
    if (isMap(node)) return convertMap(node, depth + 1, via);
    return node.items.map((item) => convert(item, depth + 1, via));
  }

  // An anchor's name can be used again, so an alias keeps the node that it meant where it stands.
  function targetOf(alias: Alias.Parsed): ParsedNode {
    const target = targets.get(alias) ?? anchors.get(alias.source);
    if (!target) throw refuse(alias.range[0], 'A "*" starts an alias with no anchor. If it is text, put it in quotes.');
    targets.set(alias, target);
    return target;
  }

  function convertMap(map: YAMLMap.Parsed, depth: number, via?: ParsedNode): object {
    const own = new Map<string, unknown>();
    let merged: [string, unknown][] = [];
    for (const pair of map.items) {
      const key = String(convert(pair.key, depth, via));
      const value = convert(pair.value, depth, via);
      if (key === '<<' && isScalar(pair.key) && pair.key.type === 'PLAIN') {
        const sources = [value].flat();
        if (!sources.every(isMapping)) throw refuse(pair.key.range[0], 'Only mappings can be merged with "<<".');
        merged = [...sources.reverse().flatMap(Object.entries), ...merged];
      } else if (own.has(key)) {
        throw refuse(pair.key.range[0], 'This key appears twice in one mapping.');
      } else {
        own.set(key, value);
      }
    }
    // fromEntries defines properties, so a `__proto__` key sets no prototype.
    return Object.fromEntries([...merged, ...own]);
  }

  return convert(root, 0);
}

function isMapping(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
