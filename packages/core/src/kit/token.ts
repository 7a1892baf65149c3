import { refuse } from '../model/errors.js';
import type { Token } from '../types/keys.js';

/**
 * Returns a new symbol that carries the type `T`, for use as a service's name or as a tag.
 *
 * @param description - What errors and diagrams call it.
 * @throws `INVALID_CONFIGURATION` if the description is not a string, or is empty.
 * @example
 * ```ts
 * const Port = token<number>('Port');
 * const port: number = createRegistry().registerValue(Port, 8080).get(Port);
 * ```
 */
export function token<T>(description: string): Token<T> {
  if (typeof description !== 'string' || !description) refuse('token() takes a description, such as "Logger".');
  return Symbol(description) as Token<T>;
}
