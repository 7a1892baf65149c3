import { refuse } from '../model/errors.js';
import type { Token } from '../types/keys.js';

/** A new symbol that carries the type `T`, for use as a name or a tag. Errors and diagrams show its description. */
export function token<T>(description: string): Token<T> {
  if (typeof description !== 'string' || !description) refuse('token() takes a description, such as "Logger".');
  return Symbol(description) as Token<T>;
}
