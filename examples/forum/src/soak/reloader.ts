import { unwrap } from '@needle/core';
import type { Editor, Outcome } from '../editor.js';
import { Visitor } from '../visitor.js';
import type { Forum } from '../wiring.js';

/** Each fails at a later stage than the one before. The last opens a new database, which must then be closed. */
const BAD_EDITS: ((editor: Editor, portInUse: string) => Promise<Outcome>)[] = [
  (editor) => editor.set({ title: '[never closed' }),
  (editor) => editor.set({ title: 'Refused', cacheKiB: 'lots' }),
  (editor, port) => editor.set({ title: 'Refused', cacheKiB: 1, port }),
];

/** Reloads a forum, every tenth time with a bad edit, and checks what became of each. */
export class Reloader {
  readonly #databases: WeakRef<object>[] = [];
  #title = '';
  applied = 0;
  refused = 0;

  constructor(
    private readonly forum: Forum,
    private readonly editor: Editor,
  ) {}

  /** How many replaced databases have not been collected. */
  get heldDatabases(): number {
    return this.#databases.filter((database) => database.deref()).length;
  }

  async reload(times: number): Promise<void> {
    using visitor = new Visitor(this.forum.server.url);
    for (let done = 0; done < times; done++) {
      const number = this.applied + this.refused + 1;
      await (number % 10 ? this.#apply(number) : this.#refuse(number));
      const { body } = await visitor.get('/');
      if (!body.includes(`<title>${this.#title}<`))
        throw new Error(`After reload ${number}, the page has a wrong title`);
    }
  }

  async #apply(number: number): Promise<void> {
    const database = unwrap(this.forum.database);
    this.#title = `Reload ${number}`;
    const outcome = await this.editor.set({ title: this.#title, cacheKiB: 1000 + number });
    if (outcome instanceof Error) throw new Error(`Reload ${number} was refused: ${outcome.message}`);
    if (unwrap(this.forum.database) === database) throw new Error(`Reload ${number} kept the old database`);
    this.#databases.push(new WeakRef(database));
    this.applied++;
  }

  async #refuse(number: number): Promise<void> {
    const badEdit = BAD_EDITS[this.refused % BAD_EDITS.length]!;
    const outcome = await badEdit(this.editor, new URL(this.forum.server.url).port);
    if (!(outcome instanceof Error)) throw new Error(`Reload ${number} was invalid, but was applied`);
    this.refused++;
  }
}
