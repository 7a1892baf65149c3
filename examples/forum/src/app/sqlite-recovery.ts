// node-sqlite3-wasm locks a database by creating a folder beside it, and the folder outlives a process that is killed.
// It also takes its own lock for that of a running writer, so it never rolls back the write that was cut short.
import {
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
  writeSync,
} from 'node:fs';

const JOURNAL_MAGIC = 'd9d505f920a163d7';

/** The start time tells this process from an earlier one with the same id, as in a container. */
const THIS_PROCESS = `${process.pid} ${performance.timeOrigin}`;

const textOf = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '');

function isRunning(pid: number): boolean {
  try {
    // On Linux, a process that has ended keeps its id, in the state Z, until its parent asks for its exit code.
    return process.kill(pid, 0) && !/\) Z /.test(textOf(`/proc/${pid}/stat`));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Copies the original pages back from SQLite's rollback journal. Each batch of pages follows a header of its own. */
function rollBack(file: string, journal: Buffer): void {
  const hasHeader = (at: number): boolean => journal.toString('hex', at, at + 8) === JOURNAL_MAGIC;
  // SQLite completes a header only when its pages are on disk, and changes the database only after that.
  if (!hasHeader(0)) return;
  const [pages, headerSize, pageSize] = [journal.readUInt32BE(16), journal.readUInt32BE(20), journal.readUInt32BE(24)];
  const database = openSync(file, 'r+');
  try {
    for (let at = 0; hasHeader(at); at = Math.ceil(at / headerSize) * headerSize) {
      let count = journal.readUInt32BE(at + 8);
      // A record is a page's number, the page, and a checksum.
      for (at += headerSize; count--; at += 4 + pageSize + 4) {
        writeSync(database, journal, at + 4, pageSize, (journal.readUInt32BE(at) - 1) * pageSize);
      }
    }
    ftruncateSync(database, pages * pageSize);
    fsyncSync(database);
  } finally {
    closeSync(database);
  }
}

const claims = new Map<string, number>();

/**
 * Records that this process uses a database, and undoes what a killed process left of a write. Throws if another
 * process is using it. Returns the function that ends the claim.
 */
export function claimDatabase(file: string): () => void {
  const owner = textOf(`${file}.pid`);
  if (owner !== THIS_PROCESS) {
    const pid = parseInt(owner);
    if (pid > 0 && pid !== process.pid && isRunning(pid))
      throw new Error(`process ${pid} is using it. If that is not a forum, delete ${file}.pid`);
    writeFileSync(`${file}.pid`, THIS_PROCESS);
    if (existsSync(`${file}-journal`)) rollBack(file, readFileSync(`${file}-journal`));
    for (const suffix of ['-journal', '.lock']) rmSync(file + suffix, { recursive: true, force: true });
  }
  claims.set(file, (claims.get(file) ?? 0) + 1);
  return () => {
    claims.set(file, claims.get(file)! - 1);
    if (!claims.get(file)) rmSync(`${file}.pid`, { force: true });
  };
}
