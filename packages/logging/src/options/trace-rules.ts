import type { ServiceKey } from '@needle/core';
import { methodMatcher } from '@needle/interceptors';
import { type Field, type Readers, withoutColon } from './field.js';
import type { TraceOptions, TraceRule } from './types.js';

/** The options that the logging interceptor reads itself. */
export const LINE_OPTIONS: Readers<Pick<TraceOptions, 'hideArgs' | 'hideResult' | 'timing'>> = {
  hideArgs: readMethodPatterns,
  hideResult: readMethodPatterns,
  timing: (field) => (typeof field.value === 'boolean' ? field.value : field.oneOf(['true', 'false']) === 'true'),
};

const TRACE_OPTIONS: Readers<TraceOptions> = {
  include: readMethodPatterns,
  exclude: readMethodPatterns,
  ...LINE_OPTIONS,
  nested: (field) => field.items().map(readPath),
};

/** Checks the option `trace`, and returns each entry as a rule. */
export const readTraceRules = (field: Field): TraceRule[] => field.items().map(readTraceRule);

/** Whether two checked lists have the same rules. A class or token is compared by identity, and the rest as text. */
export function areSameRules(these: readonly TraceRule[], those: readonly TraceRule[]): boolean {
  const textOf = (rule: TraceRule): string => JSON.stringify(rule, Object.keys(TRACE_OPTIONS));
  const isSame = (rule: TraceRule, other: TraceRule): boolean =>
    rule.service === other.service && textOf(rule) === textOf(other);
  return these.length === those.length && these.every((rule, index) => isSame(rule, those[index]!));
}

function readTraceRule(field: Field): TraceRule {
  if (!field.isMapping) return { service: readService(field) };
  const { service, ...options } = field.record<TraceRule>({ service: readService, ...TRACE_OPTIONS });
  return { service: service ?? field.refuse(`${field.label} needs a "service" name pattern.`), ...options };
}

function readService(field: Field): ServiceKey {
  const { value } = field;
  if (typeof value === 'symbol' || (typeof value === 'function' && value.prototype)) return value;
  return withoutColon(field.text());
}

function readMethodPatterns(field: Field): string[] {
  return field.items().map((item) => {
    const pattern = withoutColon(item.text());
    try {
      methodMatcher([pattern]);
    } catch (error) {
      item.refuse(`${item.label} is a ${(error as Error).message}`);
    }
    return pattern;
  });
}

function readPath(field: Field): string {
  const path = withoutColon(field.text());
  const isPath = path.split('.').every((key) => /^(\*|[^*\s]+)$/.test(key));
  return isPath ? path : field.expected('keys, or * for any, joined by dots');
}
