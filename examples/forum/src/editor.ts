import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RefreshOptions, RefreshResult } from '@needle/refresh';

/** What the forum made of a save: what it rebuilt and kept, or why it refused. */
export type Outcome = RefreshResult | Error;

/** Edits the forum.yml of a running forum, and waits for the outcome. */
export class Editor {
  readonly #file: string;
  #accepted: string;
  #hear: ((outcome: Outcome) => void) | undefined;

  /** Outcomes that came while no save was waiting, such as the error of a disposer. */
  readonly unexpected: Outcome[] = [];

  /** The forum must be created with these. */
  readonly reloads: RefreshOptions = {
    onRefresh: (result) => this.#take(result),
    onError: (error) => this.#take(error),
  };

  constructor(folder: string) {
    this.#file = join(folder, 'forum.yml');
    this.#accepted = readFileSync(this.#file, 'utf8');
  }

  /** Saves the last accepted text, with these keys set to these pieces of YAML. */
  set(values: Record<string, string | number>): Promise<Outcome> {
    const edit = (line: string, key: string): string => (key in values ? `${key}: ${values[key]}` : line);
    return this.save(this.#accepted.replace(/(\w+): .*/g, edit));
  }

  async save(text: string): Promise<Outcome> {
    // By a rename, so that the forum never reads half a file.
    writeFileSync(`${this.#file}.new`, text);
    renameSync(`${this.#file}.new`, this.#file);

    let timer: NodeJS.Timeout | undefined;
    const outcome = await new Promise<Outcome>((resolve, reject) => {
      this.#hear = resolve;
      timer = setTimeout(() => reject(new Error(`The forum did not notice a save of ${this.#file} in 30 s`)), 30_000);
    }).finally(() => clearTimeout(timer));
    if (!(outcome instanceof Error)) this.#accepted = text;
    return outcome;
  }

  #take(outcome: Outcome): void {
    if (this.#hear) this.#hear(outcome);
    else this.unexpected.push(outcome);
    this.#hear = undefined;
  }
}
