import { checkJson } from '@needle/config-file';
import { refuse, unavailable } from '@needle/internal';
import { MAX_BYTES } from '../path-options.js';
import { asRefusal } from '../read-file.js';

/** Parses the text under a key, with the limits and warnings of a file. */
export function parseValue(text: string | null, key: string): { value: unknown; warnings: readonly string[] } {
  const name = `Redis key "${key}"`;
  // A server that has restarted may get the key back without a message.
  if (text === null) throw unavailable(`${name} does not exist. Set it with publishConfig().`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the text, which may hold secrets.
    refuse(`${name} does not hold JSON${/ at position \d+/.exec((error as Error).message)?.[0] ?? ''}.`);
  }
  try {
    return { value, warnings: checkJson(name, text, value, { maxBytes: MAX_BYTES }) };
  } catch (error) {
    asRefusal(error);
  }
}
