import { strftime } from '../format/strftime.js';
import { fs, join, parse } from '../node-modules.js';

/** An empty rolled file older than this was left by a writer that died while rolling. */
const CLAIM_LIFETIME = 10_000;

const ARCHIVE_ENDING = /^(\.(7z|age|br|bz2|enc|gpg|gz|lz|lz4|lzma|lzo|tar|tgz|xz|z|zip|zst|zstd))+$/i;

interface RolledFile {
  readonly path: string;
  readonly number: number;
  /** Another program has packed it. Its number is taken, but it is not ours to remove. */
  readonly isArchived: boolean;
}

/** The parts of a rolled file's name that vary. */
export interface RolledName {
  readonly day: string;
  readonly number: number;
}

export interface Roll {
  /** What the caller's previous roll returned. */
  readonly known: RolledName | undefined;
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
export function rollFile(path: string, { known, lastDay, keep, isCurrent }: Roll): RolledName | undefined {
  const day = strftime('%F')(new Date(lastDay));
  const recent = keep === Infinity && known?.day === day ? newestSince(path, known) : undefined;
  const earlier = recent ? [recent] : rolledFilesOf(path);
  const newest = earlier.at(-1);
  if (newest && !newest.isArchived && isClaimed(newest.path)) return known;

  const name = { day, number: (newest?.number ?? 0) + 1 };
  const target = pathOf(path, name);
  if (!claim(target)) return known;

  let moved = false;
  try {
    if (!isCurrent()) return known;
    fs.renameSync(path, target);
    moved = true;
  } finally {
    if (!moved) fs.rmSync(target, { force: true });
  }
  const all = [...earlier.filter((file) => !file.isArchived).map((file) => file.path), target];
  for (const old of all.slice(0, Math.max(0, all.length - keep))) fs.rmSync(old, { force: true });
  return name;
}

function pathOf(log: string, { day, number }: RolledName): string {
  const { dir, name, ext } = parse(log);
  return join(dir, `${name}.${day}.${String(number).padStart(6, '0')}${ext}`);
}

/**
 * Finds the newest rolled file by counting up from a known one, since listing the folder takes longer with each roll.
 * Archivers take the oldest files first, so the numbers have no gap for as long as the known file is there.
 */
function newestSince(log: string, { day, number }: RolledName): RolledFile | undefined {
  let newest: RolledFile | undefined;
  for (let path; fs.existsSync((path = pathOf(log, { day, number }))); number++)
    newest = { path, number, isArchived: false };
  return newest;
}

/** Oldest first. */
function rolledFilesOf(path: string): RolledFile[] {
  const { dir, name, ext } = parse(path);
  return fs
    .readdirSync(dir)
    .filter((file) => file.startsWith(`${name}.`))
    .flatMap((file) => {
      const [, number, ending = ''] = /^\.\d{4}-\d\d-\d\d\.(\d{6,})(.*)$/.exec(file.slice(name.length)) ?? [];
      const isArchived = ending !== ext && [ending, ending.replace(ext, '')].some((each) => ARCHIVE_ENDING.test(each));
      return number && (ending === ext || isArchived)
        ? { path: join(dir, file), number: Number(number), isArchived }
        : [];
    })
    .sort((a, b) => a.number - b.number);
}

function isClaimed(path: string): boolean {
  const file = fs.statSync(path, { throwIfNoEntry: false });
  // If it has gone since the listing, another writer is at work too.
  return !file || (file.size === 0 && Math.abs(Date.now() - file.mtimeMs) < CLAIM_LIFETIME);
}

function claim(path: string): boolean {
  try {
    fs.closeSync(fs.openSync(path, 'wx'));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
