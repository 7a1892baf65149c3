import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NeedleError } from '@needle/core';

/** The real path of the wiring module, from a path or a `file:` URL. */
export function entryOf(path: unknown): string {
  if (!(path instanceof URL) && (typeof path !== 'string' || !path)) {
    throw new NeedleError(
      'INVALID_CONFIGURATION',
      'hot() takes the path of a module that exports registerServices(container).',
    );
  }
  const file = String(path).startsWith('file:') ? fileURLToPath(path) : resolve(String(path));
  // TypeScript has `wiring.ts` imported as `wiring.js`, so both name it here too.
  const found = [file, file.replace(/\.(m?)js$/, '.$1ts')].find((each) =>
    statSync(each, { throwIfNoEntry: false })?.isFile(),
  );
  if (!found) throw new NeedleError('INVALID_CONFIGURATION', `There is no file ${file}.`);
  return realpathSync(found);
}
