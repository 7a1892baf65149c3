import { reasonOf } from './refuse.js';

/** What a thrown value says, and after that what the errors say that it gathers. A refused connection has only those. */
export function explain(error: unknown): string {
  const { errors } = Object(error) as { errors?: unknown };
  const inner = Array.isArray(errors) ? errors.map(explain).join('; ') : '';
  return `${reasonOf(error)} ${inner}`.trim() || String(error);
}
