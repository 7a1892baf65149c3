import type { Stats } from 'node:fs';
import type { Entry, Layout } from '../format/entry.js';
import { dirname, fs } from '../node-modules.js';
import type { Destination } from './destination.js';
import type { Failures } from './failures.js';
import { endsInMidLine, LineWriter } from './line-writer.js';
import { rollTimeOf, type RollTimes } from './roll-time.js';
import { rollFile, type RolledName } from './rolled-files.js';

const RETRY_AFTER_FAILED_ROLL = 1000;

export interface RollOptions extends RollTimes {
  readonly rollSize?: number;
  readonly rollKeep?: number;
}

interface OpenFile {
  readonly fd: number;
  readonly writer: LineWriter;
  readonly inode: number;
  /** False for a pipe or a device, which nobody moves. */
  readonly isRegular: boolean;
  /** False for a link, a pipe or a device such as /dev/stdout, which must never be renamed. */
  readonly rolls: boolean;
  size: number;
  rollTime: number;
}

/**
 * A log file that rolls. Each line is one synchronous append, so there is nothing to flush when the process ends, and
 * the lines of several writers never mix. A writer that has not yet seen another's roll appends to the rolled file.
 */
export class RollingFile implements Destination {
  readonly #maxSize: number;
  #file: OpenFile | undefined;
  #closed = false;
  #lookedAt = NaN;
  #lookAtSize = 0;
  #rollFailedAt = -Infinity;
  #lastRolled: RolledName | undefined;

  constructor(
    private readonly path: string,
    private readonly options: RollOptions,
    private readonly failures: Failures,
  ) {
    this.#maxSize = options.rollSize ?? 1024 * 1024;
  }

  write(entry: Entry, layout: Layout): void {
    const line = layout(entry);
    const size = Buffer.byteLength(line);
    try {
      // Asking the system about the file costs as much as writing to it, so a burst asks once a millisecond.
      let file = this.#file;
      if (!file || entry.time !== this.#lookedAt || file.size + size > this.#lookAtSize) {
        file = this.#prepare(entry.time, size);
      }
      file.writer.write(line, size);
      file.size += size;
      // A file that cannot roll takes lines, and that outage has not ended.
      if (this.#rollFailedAt === -Infinity) this.failures.succeed();
    } finally {
      if (this.#closed) this.#release();
    }
  }

  /** A line that comes later, as from a slow disposer, is still written, but leaves no file open. */
  close(): void {
    this.#closed = true;
    this.#release();
  }

  #prepare(now: number, lineSize: number): OpenFile {
    let file = this.#current(now);
    const isDue = file.size + lineSize > this.#maxSize || now >= file.rollTime;
    if (file.rolls && file.size > 0 && isDue && Math.abs(now - this.#rollFailedAt) >= RETRY_AFTER_FAILED_ROLL) {
      this.#roll(file, now);
      file = this.#current(now);
    }
    this.#lookedAt = now;
    // Looking again after a part of the limit bounds how far several writers can overshoot it together.
    this.#lookAtSize = file.rolls ? Math.min(this.#maxSize, file.size + this.#maxSize / 16) : Infinity;
    return file;
  }

  /** The file that the path leads to now: others may have added to ours, rolled it, emptied it or removed it. */
  #current(now: number): OpenFile {
    const file = this.#file;
    if (file && !file.isRegular) return file;
    const stats = file && this.#statsIfCurrent(file);
    if (!stats) return this.#open(now);
    file.size = stats.size;
    if (stats.size === 0) file.rollTime = rollTimeOf(stats, now, this.options);
    return file;
  }

  #statsIfCurrent(file: OpenFile): Stats | undefined {
    const stats = fs.statSync(this.path, { throwIfNoEntry: false });
    return stats?.ino === file.inode ? stats : undefined;
  }

  #open(now: number): OpenFile {
    const previous = this.#file && fs.fstatSync(this.#file.fd);
    this.#release();
    fs.mkdirSync(dirname(this.path), { recursive: true });
    const rolls = fs.lstatSync(this.path, { throwIfNoEntry: false })?.isFile() ?? true;
    const fd =
      previous && !fs.statSync(this.path, { throwIfNoEntry: false })
        ? createLike(previous, this.path)
        : fs.openSync(this.path, 'a');
    const stats = fs.fstatSync(fd);
    this.#file = {
      fd,
      // A file that another writer has just begun may be in the middle of a write, and was not left that way.
      writer: new LineWriter(fd, !previous && endsInMidLine(fd, this.path)),
      inode: stats.ino,
      isRegular: stats.isFile(),
      rolls,
      size: stats.size,
      rollTime: rollTimeOf(stats, now, this.options),
    };
    return this.#file;
  }

  // A file that cannot roll still takes lines: too large is better than lost.
  #roll(file: OpenFile, now: number): void {
    try {
      this.#lastRolled = rollFile(this.path, {
        known: this.#lastRolled,
        lastDay: Math.min(now, file.rollTime - 1),
        keep: this.options.rollKeep ?? Infinity,
        isCurrent: () => this.#statsIfCurrent(file) !== undefined,
      });
      this.#rollFailedAt = -Infinity;
    } catch (error) {
      this.#rollFailedAt = now;
      this.failures.report('roll', error);
    }
  }

  #release(): void {
    const file = this.#file;
    this.#file = undefined;
    if (file) fs.closeSync(file.fd);
  }
}

/** Opens a new file that is as private as the one before it, from its first moment. */
function createLike({ mode, uid, gid }: Stats, path: string): number {
  const fd = fs.openSync(path, 'a', mode & 0o777);
  try {
    // The umask may have taken some of it away.
    fs.fchmodSync(fd, mode & 0o777);
    fs.fchownSync(fd, -1, gid);
    fs.fchownSync(fd, uid, -1);
  } catch {
    // Not every file system or user may set these, and the lines matter more.
  }
  return fd;
}
