import { NeedleError, type ServicePoint } from '@needle/core';
import { isData, markRecords } from '../data/data.js';
import { hideValues } from './hide-values.js';
import { pauseIfLarge } from './pause.js';
import type { ConfigSource } from './source.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Outcome<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A schema from any library that follows Standard Schema, such as Zod, Valibot or ArkType. */
export interface ConfigSchema<T> {
  readonly '~standard': { readonly validate: (value: unknown) => Outcome<T> | Promise<Outcome<T>> };
}

const MOST_ISSUES = 10;

/** What libraries add to an issue: the value after their changes to it, and what they would have taken. */
type Details = Partial<Record<'input' | 'data' | 'received' | 'expected' | 'values', unknown>>;

function describe(issue: Issue & Details, data: unknown, source: ConfigSource): string {
  // The path may be a library's own kind of array.
  const keys = Array.from(issue.path ?? [], (part) => (typeof part === 'object' ? part.key : part));
  // Keys below a text lead into what the schema made of it.
  const value = keys.reduce((parent, key) => (isData(parent) ? parent[key as string] : parent), data);
  // Valibot may quote only the few characters that it compared.
  const quoted = typeof issue.received === 'string' ? /^"(.*)"$/s.exec(issue.received)?.[1] : undefined;
  const refused = [value, issue.input, issue.data, quoted];
  const inPart = refused.filter((each) => !isData(each));
  const message = hideValues(issue.message, { refused, inPart, others: data, allowed: [issue.expected, issue.values] });
  const line = [source.locate?.(keys), keys.map(String).join('.'), message].filter(Boolean).join(': ');
  // Keys come from the file, and must not break the line or steer a terminal.
  return line.replace(
    /[^ -~\xa0-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

async function outcomeOf(data: unknown, schema: ConfigSchema<unknown>): Promise<Outcome<unknown>> {
  await pauseIfLarge(data);
  try {
    return await schema['~standard'].validate(data);
  } catch (error) {
    // What `new URL` or `JSON.parse` throws in a transform holds the value, so only its cleaned message is passed on.
    const message = hideValues(String(error), { refused: data, inPart: data, others: [], allowed: [] });
    return { issues: [{ message: `the schema threw ${message}` }] };
  }
}

/** Returns the data as the schema makes it, or throws an error that lists its faults. */
export async function validate(
  data: unknown,
  schema: ConfigSchema<unknown> | undefined,
  source: ConfigSource,
  point: ServicePoint,
): Promise<unknown> {
  let outcome: Outcome<unknown> = schema ? await outcomeOf(data, schema) : { value: data };
  await pauseIfLarge(data);
  // Instances inside plain data are a schema's own business, and reach their readers as they are.
  if (schema && !outcome.issues && !isData(outcome.value)) markRecords(outcome.value, data);
  if (!outcome.issues && (!isData(outcome.value) || Array.isArray(outcome.value)))
    outcome = { issues: [{ message: 'it must be a mapping of keys to values' }] };
  if (!outcome.issues) return outcome.value;

  const lines = outcome.issues.slice(0, MOST_ISSUES).map((issue) => describe(issue, schema && data, source));
  if (outcome.issues.length > MOST_ISSUES) lines.push(`and ${outcome.issues.length - MOST_ISSUES} more`);
  const message = `"${point.fullName}" is not valid: ${lines.join('; ')}`;
  throw new NeedleError('INVALID_CONFIGURATION', message, { path: [point.fullName] });
}
