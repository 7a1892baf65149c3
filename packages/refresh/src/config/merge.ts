import { refuse } from '@needle/internal';
import { type Data, isData, put } from '../data/data.js';
import type { Context, Traits } from './source.js';

/** What one source holds at some key. */
export interface Layer {
  readonly value: unknown;
  readonly traits: Traits;
  readonly placeOf: (keys: readonly PropertyKey[]) => string;
}

export const isMapping = (value: unknown): value is Data => isData(value) && !Array.isArray(value);

/** What `pool_size`, `pool-size` and `poolSize` have in common. */
export const withoutStyle = (key: PropertyKey): string =>
  String(key)
    .toLowerCase()
    .replace(/[-_. ]/g, '');

/** Whether a value changes parts of an earlier one. A source of text cannot write a list, so it can change items. */
const mergesInto = (under: unknown, over: unknown, { convert }: Traits): boolean =>
  isMapping(over) && (isMapping(under) || (Array.isArray(under) && !!convert));

/** Returns a function that finds the key of an earlier layer that a key of this one stands for. */
function matcherFor(under: Data, { traits, placeOf }: Layer, path: string[]): (key: string) => string {
  const { isSpelledOut } = traits;
  if (Array.isArray(under)) {
    return (key) => {
      if (/^\d+$/.test(key) && Number(key) < under.length) return String(Number(key));
      const items = under.length ? `whose items are numbered 0 to ${under.length - 1}` : 'and it is empty';
      refuse(`${placeOf([...path, key])}: "${path.join('.')}" is a list in an earlier layer, ${items}.`);
    };
  }
  if (!isSpelledOut) return (key) => key;
  return (key) => {
    const found = Object.keys(under).filter((each) => withoutStyle(each) === withoutStyle(key));
    const exact = found.length > 1 ? found.filter(isSpelledOut) : found;
    if (!found.length || exact.length === 1) return exact[0] ?? key;
    const keys = found.map((each) => `"${[...path, each].join('.')}"`).join(' or ');
    refuse(`${placeOf([...path, key])}: This could mean ${keys}. Remove one of these keys, or write it exactly.`);
  };
}

/** Puts a layer over earlier data. It changes neither, and copies only what both have. */
export function merge(earlier: unknown, layer: Layer, context: Context): unknown {
  const { traits, placeOf } = layer;

  function over(under: unknown, value: unknown, path: string[]): unknown {
    if (typeof value === 'string' && (typeof under === 'boolean' || typeof under === 'number') && traits.convert) {
      return traits.convert(value, under, () => `${placeOf(path)}: "${path.join('.')}"`, context);
    }
    if (under === value || !mergesInto(under, value, traits)) return value;
    const [old, changes] = [under as Data, value as Data];
    const merged = (Array.isArray(old) ? [...old] : {}) as Data;
    if (!Array.isArray(old)) for (const key of Object.keys(old)) put(merged, key, old[key]);
    const match = matcherFor(old, layer, path);
    const taken = new Map<string, string>();
    for (const written of Object.keys(changes)) {
      if (changes[written] === undefined) continue;
      const key = match(written);
      const rival = taken.get(key);
      if (rival !== undefined) {
        const [here, there] = [written, rival].map((each) => placeOf([...path, each]));
        refuse(`${here}: "${[...path, key].join('.')}" is also set by ${there}. Remove one of them.`);
      }
      if (traits.convert) taken.set(key, written);
      const result = over(Object.hasOwn(old, key) ? old[key] : undefined, changes[written], [...path, key]);
      if (Array.isArray(merged)) merged[Number(key)] = result;
      else put(merged, key, result);
    }
    return merged;
  }

  return over(earlier, layer.value, []);
}

function entryOf({ value, traits }: Layer, key: PropertyKey): unknown {
  if (!isData(value)) return undefined;
  const isAlike = (each: string): boolean => withoutStyle(each) === withoutStyle(key);
  const own = Object.hasOwn(value, key) ? key : traits.isSpelledOut && Object.keys(value).find(isAlike);
  return own === undefined ? undefined : value[own as string];
}

/** The layers that make up the value at these keys, or at the nearest keys above that have one. */
export function layersAt(layers: readonly Layer[], keys: readonly PropertyKey[]): readonly Layer[] {
  for (const key of keys) {
    const inner = layers
      .map((layer) => ({ ...layer, value: entryOf(layer, key) }))
      .filter(({ value }) => value !== undefined);
    if (inner.length === 0) break;
    layers = inner.slice(
      inner.findLastIndex(({ value, traits }, at) => !mergesInto(inner[at - 1]?.value, value, traits)),
    );
  }
  return layers;
}
