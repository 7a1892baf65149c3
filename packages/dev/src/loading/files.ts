import { existsSync, type FSWatcher, readdirSync, readFileSync, statSync, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The entries of a folder that can change where an import leads: modules, and names without an extension. */
const IMPORTABLE = /^[^.]+$|^[^.].*\.([cm]?[jt]sx?|json)$/;

interface Folder {
  watcher: FSWatcher;
  /** It is `NaN` once the folder was removed, since a new one may get the same number. */
  inode: number;
  listing: string;
}

/** What has happened on the disk since the last scan. */
export interface Changes {
  /** The files whose text is different, or that have gone. */
  files: string[];
  /** A module or a folder has come or gone beside them. */
  hasNewLayout: boolean;
  /** A file was written, if only with the text that it had. */
  wasSaved: boolean;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const textOf = (file: string): string | undefined => attempt(() => readFileSync(file, 'utf8'));

const timeOf = (file: string): number | undefined => attempt(() => statSync(file).mtimeMs);

const listingOf = (folder: string): string =>
  attempt(() => readdirSync(folder))
    ?.filter((name) => IMPORTABLE.test(name))
    .join('/') ?? '';

/**
 * The files that the program is made of. It watches their folders, since an editor that saves by renaming replaces the
 * file itself. An event only says where to look: the text decides whether a file has changed.
 */
export class Files {
  readonly #texts = new Map<string, string | undefined>();
  readonly #times = new Map<string, number | undefined>();
  readonly #folders = new Map<string, Folder | undefined>();
  readonly #touched = new Set<string>();
  readonly #onEvent: () => void;
  #isClosed = false;

  constructor(onEvent: () => void) {
    this.#onEvent = onEvent;
  }

  has(file: string): boolean {
    return this.#texts.has(file);
  }

  /** For a file that is followed, this is as of the last scan, like its text. */
  exists(file: string): boolean {
    return this.has(file) ? this.read(file) !== undefined : existsSync(file);
  }

  /** Returns a file's text as of the last scan, and follows the file from now on. */
  read(file: string): string | undefined {
    if (!this.#texts.has(file)) {
      if (!this.#folders.has(dirname(file))) this.#watch(dirname(file));
      this.#times.set(file, timeOf(file));
      this.#texts.set(file, textOf(file));
    }
    return this.#texts.get(file);
  }

  /** Whether a file that had text is now empty or missing, as it is for a moment during many saves. */
  isMidSave(): boolean {
    return [...this.#touched].some((file) => this.#texts.get(file) && !textOf(file));
  }

  /** Whether the next scan will find a file with another text. */
  hasChanged(): boolean {
    return [...this.#texts].some(([file, text]) => textOf(file) !== text);
  }

  /** Reads the files that had an event again, or with `all` every file. */
  scan(all: boolean): Changes {
    let hasNewLayout = false;
    for (const [path, folder] of this.#folders) {
      const isReplaced = attempt(() => statSync(path).ino) !== folder?.inode;
      if (!isReplaced && listingOf(path) === (folder?.listing ?? '')) continue;
      hasNewLayout = true;
      this.#watch(path);
    }
    const suspects = [...(all || hasNewLayout ? this.#texts.keys() : this.#touched)];
    const saved = suspects.filter((file) => this.#times.get(file) !== this.#times.set(file, timeOf(file)).get(file));
    const files = suspects.filter((file) => this.#texts.get(file) !== this.#texts.set(file, textOf(file)).get(file));
    this.#touched.clear();
    return { files, hasNewLayout, wasSaved: saved.length > 0 };
  }

  close(): void {
    this.#isClosed = true;
    for (const folder of this.#folders.values()) folder?.watcher.close();
  }

  #watch(path: string): void {
    if (this.#isClosed) return;
    const old = this.#folders.get(path);
    const inode = attempt(() => statSync(path).ino);
    if (inode === undefined) this.#folders.set(path, undefined);
    else {
      const watcher = watch(path, (event, name) => this.#note(event, path, name ?? '')).on('error', this.#onEvent);
      this.#folders.set(path, { watcher, inode, listing: listingOf(path) });
    }
    old?.watcher.close();
  }

  #note(event: string, folder: string, name: string): void {
    const file = join(folder, name);
    const watched = this.#folders.get(folder);
    if (this.has(file)) this.#touched.add(file);
    else if (watched && event === 'rename' && name === basename(folder)) watched.inode = NaN;
    else if (event !== 'rename' || !IMPORTABLE.test(name)) return;
    this.#onEvent();
  }
}
