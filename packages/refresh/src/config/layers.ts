import { refuse } from '@needle/internal';
import { isMapping, type Layer, layersAt, merge } from './merge.js';
import {
  type ConfigSource,
  type Context,
  isError,
  isSource,
  loadFrom,
  ownSource,
  traitsOf,
  watchOf,
} from './source.js';

const reasonsIn = (outcomes: PromiseSettledResult<unknown>[]): unknown[] =>
  outcomes.flatMap((each): unknown[] => (each.status === 'rejected' ? [each.reason] : []));

/** A source of text must see every layer before it, so nested layers that have one are taken apart. */
function flatten(source: ConfigSource): readonly ConfigSource[] {
  const inner = traitsOf(source)?.layers;
  return inner?.some((each) => traitsOf(each)?.convert) ? inner : [source];
}

/**
 * Makes one source of several, of which later ones win. Mappings merge by key. Lists and all other values replace what
 * was there, except that a variable or a secret's file can change one item of a list.
 *
 * @throws `INVALID_CONFIGURATION` if there is no argument, or one is not a source.
 * @example
 * ```ts
 * import { layers } from '@needle/refresh';
 * import { envSource, fileSource } from '@needle/refresh/node';
 *
 * const source = layers(fileSource('app.yml'), envSource('APP_'));
 * ```
 */
export function layers(...sources: ConfigSource[]): ConfigSource {
  if (sources.length === 0) refuse('layers() takes at least one source.');
  const stranger = sources.findIndex((source) => !isSource(source));
  if (stranger >= 0) refuse(`Argument ${stranger + 1} of layers() is not a source, such as fileSource(path).`);
  const all = sources.flatMap(flatten);
  let latest: readonly Layer[] = [];

  async function loadLayer(source: ConfigSource, index: number, context: Context): Promise<Layer> {
    const placeOf = (keys: readonly PropertyKey[]): string => source.locate?.(keys) ?? `layer ${index + 1}`;
    const value: unknown = await loadFrom(source, context);
    if (!isMapping(value)) refuse(`${placeOf([])}: A layer must be a mapping of keys to values.`);
    return { value, placeOf, traits: traitsOf(source) ?? {} };
  }

  return ownSource(
    {
      async load(context = {}) {
        const [first, ...others] = (latest = await Promise.all(all.map((each, at) => loadLayer(each, at, context))));
        return others.reduce((data, layer) => merge(data, layer, context), first!.value);
      },

      async watch(notify, context = {}) {
        const troubled = new Set<ConfigSource>();
        const watch = async (source: ConfigSource): Promise<(() => unknown) | undefined> =>
          watchOf(source, (notice) => (isError(notice) && troubled.add(source), notify(notice)), {
            ...context,
            recovered: () => troubled.delete(source) && !troubled.size && context.recovered?.(),
          });
        const started = await Promise.allSettled(all.map(watch));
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
        layersAt(latest, keys)
          .map(({ placeOf }) => placeOf(keys))
          .join(' or '),
    },
    { layers: all },
  );
}
