import type { Container } from '@needle/core';
import { checkOptions, type OptionKind, refuse } from '@needle/internal';
import { isContainer } from './is-container.js';

/** Throws unless a call of `caller` has a registry, and only options of the kinds in `known`. */
export function checkCall(
  caller: string,
  registry: Container,
  options: object,
  known: Record<string, OptionKind>,
): void {
  if (!isContainer(registry)) refuse(`${caller} takes a registry.`);
  checkOptions(caller, options, known, 'Known:');
}
