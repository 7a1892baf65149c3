import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';

const { createApplication } = await tsImport('../src/application.ts', import.meta.url);

/** The running application, and the file that it follows. */
export class Deployment {
  #folder = mkdtempSync(join(tmpdir(), 'needle-tenants-'));
  #tenants = {};
  #waiting;
  file = join(this.#folder, 'tenants.json');
  /** The errors that no edit was waiting for, such as a drain's timeout. */
  errors = [];

  async start(tenants) {
    this.#write((this.#tenants = tenants));
    this.application = await createApplication(this.file, {
      onRefresh: (result) => this.#waiting?.resolve(result),
      onError: (error) => (this.#waiting ? this.#waiting.reject(error) : this.errors.push(error)),
    }).start();
    this.url = `http://127.0.0.1:${this.application.server.address().port}`;
    return this;
  }

  /** Saves the last accepted tenants with these changes, and settles as the refresh does. `undefined` removes one. */
  async edit(changes) {
    const tenants = JSON.parse(JSON.stringify({ ...this.#tenants, ...changes }));
    this.#write(tenants);
    const outcome = new Promise((resolve, reject) => (this.#waiting = { resolve, reject }));
    const result = await outcome.finally(() => (this.#waiting = undefined));
    this.#tenants = tenants;
    return result;
  }

  #write(tenants) {
    writeFileSync(`${this.file}.new`, JSON.stringify({ port: 0, tenants }));
    renameSync(`${this.file}.new`, this.file);
  }

  async stop() {
    await this.application?.dispose();
    rmSync(this.#folder, { recursive: true });
  }
}
