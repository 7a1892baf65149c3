import { refuse } from '../model/errors.js';
import type { Point } from '../model/point.js';
import { findAddition } from '../model/state.js';
import { suggest } from '../model/suggest.js';
import { machinery } from '../resolution/lookup.js';
import type { PipelineElement } from '../types/element.js';
import type { ServiceOptions } from '../types/options.js';

type Key = keyof ServiceOptions;

/** The type of each of core's options. */
const TYPES = new Map([
  ['model', 'string'],
  ['pipeline', 'array'],
  ['include', 'array'],
  ['tags', 'array'],
  ['dispose', 'function'],
  ['eager', 'boolean'],
  ['parameterized', 'boolean'],
  ['callable', 'boolean'],
  ['builtIn', 'boolean'],
]);

export function checkIsObject(options: unknown): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) refuse('Options must be an object.');
}

/** Lays `options` over `defaults`. Choosing a model or a pipeline overrides a default of either. */
export function mergeOptions(defaults?: ServiceOptions, options?: ServiceOptions): ServiceOptions | undefined {
  if (options === undefined) return defaults;
  checkIsObject(options);
  // Copying an object in one piece is several times as fast as key by key.
  if (defaults === undefined && Object.getPrototypeOf(options) === Object.prototype) return { ...options };
  const merged: Record<string, unknown> = { ...defaults };
  if (defaults && (options.model ?? options.pipeline)) merged.model = merged.pipeline = undefined;
  for (const key in options) if (options[key as Key] !== undefined) merged[key] = options[key as Key];
  return merged;
}

/** Checks the options that core reads, and says whether there are others. */
export function checkCoreOptions(point: Point): boolean {
  const { settings } = point;
  let hasOthers = false;
  for (const key in settings) {
    const value = settings[key as Key];
    // Most options only name a model, which spares them the search.
    if (value === undefined || (key === 'model' && typeof value === 'string')) continue;
    const type = TYPES.get(key);
    if (type === undefined) hasOthers = true;
    else if (type !== (Array.isArray(value) ? 'array' : typeof value)) {
      refuse(`option "${key}" must be of type ${type}.`, point);
    }
  }
  if (settings.model && settings.pipeline) refuse('give "model" or "pipeline", not both.', point);
  if (point.kind === 'value' && (settings.model ?? settings.pipeline ?? settings.dispose)) {
    refuse('a value has no lifetime and is never disposed. Use register().', point);
  }
  return hasOthers;
}

/** Refuses an option that nothing would read. A default may be meant for any element, used here or not. */
export function checkOtherOptions(point: Point, given: ServiceOptions | undefined): void {
  for (const key in point.settings) {
    const value = point.settings[key as Key];
    if (TYPES.has(key) || value === undefined || findAddition(point.owner, `option ${key}`)) continue;
    if (key === 'healthCheck' && typeof value === 'function') continue;
    // A library must say this in case the application refreshes. Otherwise two instances never overlap anyway.
    if (key === 'exclusive' && typeof value === 'boolean') continue;
    const classes: unknown[] = point.pipeline.elements.map((element) => element.constructor);
    if (given?.[key as Key] === undefined)
      classes.push(...machinery<Map<string, unknown>>(point.owner, 'pipelineElements').values());
    const names = (classes as (typeof PipelineElement)[]).flatMap((Element) => Element.optionNames ?? []);
    if (names.includes(key)) continue;
    // It is not among `TYPES`, since a plugin may declare an option of that name, with any type.
    if (key === 'healthCheck') refuse(`option "${key}" must be of type function.`, point);
    const advice = suggest(key, [...TYPES.keys(), 'healthCheck', ...names]);
    refuse(`unknown option "${key}". ${advice ?? 'No plugin or element of its pipeline declares it.'}`, point);
  }
}
