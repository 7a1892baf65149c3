import { NeedleError, type ServicePoint } from '@needle/core';
import { isData } from '../tracking/data.js';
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

function leavesOf(value: unknown, seen = new Set<unknown>()): string[] {
  if (!isData(value)) return ['string', 'number', 'bigint'].includes(typeof value) ? [String(value)] : [];
  return seen.has(value) ? [] : Object.values(value).flatMap((each) => leavesOf(each, seen.add(value)));
}

/** Some libraries quote the value that they refuse, and it may be a secret. */
function hideValues(message: string, value: unknown): string {
  const texts = leavesOf(value).flatMap((text) => (text ? [text, JSON.stringify(text).slice(1, -1)] : []));
  for (const text of texts.sort((a, b) => b.length - a.length)) {
    // A short value is hidden only as a whole word, or it would tear the message apart.
    message = message.replaceAll(text, (match, at: number, whole: string) =>
      text.length < 8 && /\w/.test((whole[at - 1] ?? '') + (whole[at + match.length] ?? '')) ? match : '***',
    );
  }
  return message;
}

function describe({ message, path = [] }: Issue, data: unknown, source: ConfigSource): string {
  const keys = path.map((part) => (typeof part === 'object' ? part.key : part));
  const value = keys.reduce((parent, key) => (isData(parent) ? parent[key as string] : undefined), data);
  const line = [source.locate?.(keys), keys.map(String).join('.'), hideValues(message, value)]
    .filter(Boolean)
    .join(': ');
  // Keys come from the file, and must not break the line or steer a terminal.
  return line.replace(/\p{Cc}/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Gives the data as the schema makes it, or throws an error that lists its faults. */
export async function validate(
  data: unknown,
  schema: ConfigSchema<unknown> | undefined,
  source: ConfigSource,
  point: ServicePoint,
): Promise<unknown> {
  let outcome: Outcome<unknown> = (await schema?.['~standard'].validate(data)) ?? { value: data };
  if (!outcome.issues && (!isData(outcome.value) || Array.isArray(outcome.value)))
    outcome = { issues: [{ message: 'it must be a mapping of keys to values' }] };
  if (!outcome.issues) return outcome.value;

  const lines = outcome.issues.slice(0, MOST_ISSUES).map((issue) => describe(issue, schema && data, source));
  if (outcome.issues.length > MOST_ISSUES) lines.push(`and ${outcome.issues.length - MOST_ISSUES} more`);
  const message = `"${point.fullName}" is not valid: ${lines.join('; ')}`;
  throw new NeedleError('INVALID_CONFIGURATION', message, { path: [point.fullName] });
}
