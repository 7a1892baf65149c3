import { refuse } from '../model/errors.js';
import type { Point } from '../model/point.js';
import { findAddition } from '../model/state.js';
import { suggest } from '../model/suggest.js';
import { elementsIn } from '../resolution/pipeline.js';
import type { LifetimeElement, PipelineElement } from '../types/element.js';
import type { ServiceOptions } from '../types/options.js';
import { applyModel } from './models.js';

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
  // Reading a property first tells V8 the object's shape, and so its prototype.
  const lifetime = options.model ?? options.pipeline;
  if (defaults === undefined && Object.getPrototypeOf(options) === Object.prototype) return { ...options };
  const merged: Record<string, unknown> = { ...defaults };
  if (defaults && lifetime) merged.model = merged.pipeline = undefined;
  for (const key in options) if (options[key as Key] !== undefined) merged[key] = options[key as Key];
  return merged;
}

/** Checks a new point's options, and gives it the lifetime that they ask for. */
export function applyOptions(point: Point, given: ServiceOptions | undefined): void {
  const { settings } = point;
  const others: string[] = [];
  for (const [key, value] of Object.entries(settings)) {
    const type = TYPES.get(key);
    if (value === undefined) continue;
    if (!type) others.push(key);
    else if (type !== (Array.isArray(value) ? 'array' : typeof value)) refuseType(point, key, type);
  }
  if (settings.model && settings.pipeline) refuse('give "model" or "pipeline", not both.', point);
  if (point.kind === 'value' && (settings.model ?? settings.pipeline ?? settings.dispose)) {
    refuse('a value has no lifetime and is never disposed. Use register().', point);
  }
  point.isParameterized = !!settings.parameterized;
  applyModel(point);
  for (const key of others) checkOtherOption(point, key, given?.[key as Key] === undefined);
  if (settings.parameterized) {
    const per = (point.pipeline.lifetime?.constructor as typeof LifetimeElement | undefined)?.instancePer;
    if (per && per !== 'arguments') refuse('a parameterized service needs a prototype or multiton model.', point);
  }
  if (point.shortLived && given?.eager) refuse('it lives in a scope, so it cannot be eager.', point);
}

const refuseType = (point: Point, key: string, type: string): never =>
  refuse(`option "${key}" must be of type ${type}.`, point);

/** Refuses an option that nothing would read. A default may be meant for any element, used here or not. */
function checkOtherOption(point: Point, key: string, isDefault: boolean): void {
  const { owner, settings } = point;
  const type = typeof settings[key as Key];
  if (findAddition(owner, `option ${key}`) || (key === 'healthCheck' && type === 'function')) return;
  // A library must say this in case the application refreshes. Otherwise two instances never overlap anyway.
  if (key === 'exclusive' && type === 'boolean') return;
  const classes = [
    ...point.pipeline.elements.map((each) => each.constructor),
    ...(isDefault ? elementsIn(owner).values() : []),
  ];
  const names = (classes as (typeof PipelineElement)[]).flatMap((Element) => Element.optionNames ?? []);
  if (names.includes(key)) return;
  // It is not among `TYPES`, since a plugin may declare an option of that name, with any type.
  if (key === 'healthCheck') refuseType(point, key, 'function');
  const advice = suggest(key, [...TYPES.keys(), 'healthCheck', ...names]);
  refuse(`unknown option "${key}". ${advice ?? 'No plugin or element of its pipeline declares it.'}`, point);
}
