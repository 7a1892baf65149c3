import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { hot } from '@needle/dev';
import { expect } from 'chai';

/** A project in a temporary folder, with Needle installed. */
export class Project {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'needle-dev-')));
  reloads = [];
  errors = [];

  constructor(files) {
    mkdirSync(this.path('node_modules'));
    symlinkSync(join(import.meta.dirname, '../node_modules/@needle'), this.path('node_modules/@needle'));
    this.write({ 'package.json': '{ "type": "module" }', ...files });
  }

  get registry() {
    return this.app.registry;
  }

  path(name) {
    return join(this.folder, name);
  }

  /** A text is the file's new text, `[from, to]` replaces a piece of it, and `null` deletes the file. */
  write(files) {
    for (const [name, change] of Object.entries(files)) {
      if (Array.isArray(change)) expect(this.texts[name]).to.include(change[0]);
      const text = Array.isArray(change) ? this.texts[name].replace(...change) : change;
      this.texts = { ...this.texts, [name]: text };
      mkdirSync(dirname(this.path(name)), { recursive: true });
      if (text === null) rmSync(this.path(name));
      else writeFileSync(this.path(name), text);
    }
  }

  async start(entry = 'wiring.ts') {
    this.app = await hot(this.path(entry), {
      onReload: (reload) => this.reloads.push(reload),
      onError: (error) => this.errors.push(error),
    });
    return this;
  }

  /** Saves files, and returns the one reload that followed. */
  async save(files) {
    const [reloads, errors] = await this.#outcomeOf(files);
    if (errors.length) throw errors[0];
    expect(reloads).to.have.length(1);
    return reloads[0];
  }

  /** Saves files, and returns the one error that followed. */
  async saveBroken(files) {
    const [reloads, errors] = await this.#outcomeOf(files);
    expect(reloads).to.eql([]);
    expect(errors).to.have.length(1);
    return errors[0];
  }

  async remove() {
    await this.app?.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  async #outcomeOf(files) {
    this.write(files);
    await this.app.settled();
    return [this.reloads.splice(0), this.errors.splice(0)];
  }
}

/** Returns a function that makes a project, which is removed after the test. */
export function useProjects() {
  const projects = [];
  afterEach(() => Promise.all(projects.splice(0).map((project) => project.remove())));
  return (files) => projects[projects.push(new Project(files)) - 1];
}

/** A wiring module with these lines before its hook, and these in it. */
export const wiring = (head, body) => `${head}\nexport function registerServices(container: any) {\n${body}\n}\n`;

export async function until(condition) {
  for (const deadline = Date.now() + 20_000; !(await condition()); await sleep(10)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
  }
}
