import { closeSync, openSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import strftime from 'strftime';

/** An empty rolled file older than this was left by a writer that died while rolling. */
const CLAIM_LIFETIME = 10_000;

interface RolledFile {
  readonly path: string;
  readonly number: number;
}

export interface Roll {
  /** A time on the last day that the file covers. */
  readonly lastDay: number;
  readonly keep: number;
  /** Whether the path still leads to the file that the caller means to roll. */
  readonly isCurrent: () => boolean;
}

/**
 * Renames `app.log` to `app.2026-03-14.000007.log` and removes the oldest beyond `keep`. These names are a stored
 * format: the number orders the files, and a rolled file is never renamed again.
 *
 * Writers take turns without a lock file. Each claims the next name by creating it empty, which only one can do, and
 * renames the log over its own claim, so no rolled file is overwritten. One that finds another's claim does nothing.
 */
export function rollFile(path: string, { lastDay, keep, isCurrent }: Roll): void {
  const earlier = rolledFilesOf(path);
  const newest = earlier.at(-1);
  if (newest && isClaimed(newest.path)) return;

  const { dir, name, ext } = parse(path);
  const number = String((newest?.number ?? 0) + 1).padStart(6, '0');
  const target = join(dir, `${name}.${strftime('%Y-%m-%d', new Date(lastDay))}.${number}${ext}`);
  if (!claim(target)) return;

  let moved = false;
  try {
    if (!isCurrent()) return;
    renameSync(path, target);
    moved = true;
  } finally {
    if (!moved) rmSync(target, { force: true });
  }
  const all = [...earlier.map((file) => file.path), target];
  for (const old of all.slice(0, Math.max(0, all.length - keep))) rmSync(old, { force: true });
}

/** Oldest first. */
function rolledFilesOf(path: string): RolledFile[] {
  const { dir, name, ext } = parse(path);
  return readdirSync(dir)
    .filter((file) => file.startsWith(`${name}.`) && file.endsWith(ext))
    .flatMap((file) => {
      const number = /^\.\d{4}-\d\d-\d\d\.(\d{6,})$/.exec(file.slice(name.length, file.length - ext.length))?.[1];
      return number ? { path: join(dir, file), number: Number(number) } : [];
    })
    .sort((a, b) => a.number - b.number);
}

function isClaimed(path: string): boolean {
  const file = statSync(path, { throwIfNoEntry: false });
  // If it has gone since the listing, another writer is at work too.
  return !file || (file.size === 0 && Math.abs(Date.now() - file.mtimeMs) < CLAIM_LIFETIME);
}

function claim(path: string): boolean {
  try {
    closeSync(openSync(path, 'wx'));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
