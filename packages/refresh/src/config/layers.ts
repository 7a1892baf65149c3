import { refuse } from '../model/errors.js';
import { type Data, isData, put } from '../data/data.js';
import { type ConfigSource, isSource } from './source.js';

/** What one source holds at some key. */
interface Part {
  readonly value: unknown;
  readonly placeOf: (keys: readonly PropertyKey[]) => string;
}

const isMapping = (value: unknown): value is Data => isData(value) && !Array.isArray(value);

const entryOf = (mapping: unknown, key: PropertyKey): unknown =>
  isMapping(mapping) && Object.hasOwn(mapping, key) ? mapping[key as string] : undefined;

/** Changes neither side. Only the mappings that both have are copied. */
function merge(under: unknown, over: unknown): unknown {
  if (!isMapping(under) || !isMapping(over) || under === over) return over;
  const merged: Data = {};
  for (const key of Object.keys(under)) put(merged, key, under[key]);
  for (const key of Object.keys(over)) {
    if (over[key] !== undefined) put(merged, key, merge(entryOf(under, key), over[key]));
  }
  return merged;
}

/** The parts that make up the value at these keys, or at the nearest keys above that have one. */
function partsAt(parts: readonly Part[], keys: readonly PropertyKey[]): readonly Part[] {
  for (const key of keys) {
    const inner = parts
      .map(({ value, placeOf }) => ({ value: entryOf(value, key), placeOf }))
      .filter(({ value }) => value !== undefined);
    if (inner.length === 0) break;
    // What is no mapping hides all before it, and is itself hidden by a mapping after it.
    parts = inner.slice(Math.min(inner.findLastIndex(({ value }) => !isMapping(value)) + 1, inner.length - 1));
  }
  return parts;
}

const reasonsIn = (outcomes: PromiseSettledResult<unknown>[]): unknown[] =>
  outcomes.flatMap((each): unknown[] => (each.status === 'rejected' ? [each.reason] : []));

/** One source made of several, of which later ones win. Mappings merge by key; lists and all else are replaced. */
export function layers(...sources: ConfigSource[]): ConfigSource {
  if (sources.length === 0) refuse('layers() takes at least one source.');
  const stranger = sources.findIndex((source) => !isSource(source));
  if (stranger >= 0) refuse(`Argument ${stranger + 1} of layers() is not a source, such as fileSource(path).`);
  let latest: readonly Part[] = [];

  async function loadPart(source: ConfigSource, index: number): Promise<Part> {
    const placeOf = (keys: readonly PropertyKey[]): string => source.locate?.(keys) ?? `layer ${index + 1}`;
    const value: unknown = await source.load();
    if (!isMapping(value)) refuse(`${placeOf([])}: A layer must be a mapping of keys to values.`);
    return { value, placeOf };
  }

  return {
    async load() {
      latest = await Promise.all(sources.map(loadPart));
      return latest.map(({ value }) => value).reduce(merge);
    },

    async watch(notify) {
      const started = await Promise.allSettled(sources.map(async (source) => source.watch(notify)));
      const stop = async (): Promise<void> => {
        const stopping = started.map(async (each) => each.status === 'fulfilled' && each.value?.());
        const failures = reasonsIn(await Promise.allSettled(stopping));
        if (failures.length > 0) throw failures[0];
      };
      const failures = reasonsIn(started);
      if (failures.length === 0) return stop;
      await Promise.allSettled([stop()]);
      throw failures[0];
    },

    locate: (keys) =>
      partsAt(latest, keys)
        .map(({ placeOf }) => placeOf(keys))
        .join(' or '),
  };
}
