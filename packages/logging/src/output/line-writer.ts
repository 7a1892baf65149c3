import type { Stats } from 'node:fs';
import { fs } from '../node-modules.js';

/** In bytes. Larger pages are multiples of this. */
const PAGE_SIZE = 4096;
/** In milliseconds. */
const LONGEST_WRITE = 1000;

const pause = (milliseconds: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** Writes whole lines to a file descriptor, synchronously, so that a line is with the system before the call returns. */
export class LineWriter {
  /** A failure left half a line behind, which the next line must not continue. */
  #torn: boolean;

  constructor(
    private readonly fd: number,
    isTorn: boolean,
  ) {
    this.#torn = isTorn;
  }

  /** `size` is the length of the line in bytes. */
  write(line: string, size: number): void {
    const { fd } = this;
    if (this.#torn) {
      fs.writeSync(fd, '\n');
      this.#torn = false;
    }
    let written = attempt(fd, line);
    if (written === size) return;

    const bytes = Buffer.from(line);
    while (written < size) {
      this.#torn = written > 0;
      written += attempt(fd, bytes.subarray(written));
    }
    this.#torn = false;
  }
}

/** Whether `fd` is a file whose last line has no end. It is open only for writing, so `path` is opened to read it. */
export function endsInMidLine(fd: number, path: string): boolean {
  let reader: number | undefined;
  try {
    const stats = fs.fstatSync(fd);
    if (!stats.isFile() || stats.size === 0) return false;
    reader = fs.openSync(path, 'r');
    // Another writer may have rolled the file since `fd` was opened.
    if (fs.fstatSync(reader).ino !== stats.ino) return false;
    const last = Buffer.alloc(1);
    return fs.readSync(reader, last, 0, 1, stats.size - 1) === 1 && last.toString() !== '\n' && keepsSize(fd, stats);
  } catch {
    // The process may be allowed to write the file and not to read it.
    return false;
  } finally {
    if (reader !== undefined) fs.closeSync(reader);
  }
}

/**
 * Whether no other process is in the middle of a write. A write becomes visible a page at a time, and the system may
 * pause its process between two pages. So a file that has just been written up to the end of a page gets time to grow.
 */
function keepsSize(fd: number, { size, mtimeMs }: Stats): boolean {
  let patience = size % PAGE_SIZE === 0 ? LONGEST_WRITE - Math.abs(Date.now() - mtimeMs) : 0;
  while (fs.fstatSync(fd).size === size) {
    if (patience-- <= 0) return true;
    pause(1);
  }
  return false;
}

function attempt(fd: number, data: string | Buffer): number {
  try {
    return fs.writeSync(fd, data as string);
  } catch (error) {
    // A full pipe that Node has made non-blocking: wait for its reader, as a blocking write would.
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    pause(1);
    return 0;
  }
}
