import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Files } from './files.js';

const require = createRequire(import.meta.url);

/** The project's own CommonJS files. Node loads them, so a change to one makes it load all of them again. */
export class CommonJs {
  /** Grows with each change. */
  version = 0;
  readonly #root: string;
  readonly #files: Files;
  readonly #followed = new Set<string>();
  /** What the host program had loaded before is not part of the project. */
  readonly #foreign = new Set(Object.keys(require.cache));

  constructor(root: string, files: Files) {
    this.#root = root;
    this.#files = files;
  }

  /** Loads a file, and returns it as `import` shows it. */
  import(file: string): object {
    this.#follow(file);
    return this.#namespaceOf(require(file));
  }

  /** Takes a package that Node has imported from `url`, and returns it as the project's own build would see it. */
  adapt(url: string, namespace: { default?: unknown }): object {
    const required = url.startsWith('file:') && require.cache[fileURLToPath(url)];
    return required && required.exports === namespace.default && this.#compilesToRequire()
      ? this.#namespaceOf(required.exports)
      : namespace;
  }

  /** Follows the files that have been required since the last call. */
  discover(): void {
    for (const file of Object.keys(require.cache)) {
      const isOwn =
        file.startsWith(this.#root + sep) && !file.slice(this.#root.length).includes(`${sep}node_modules${sep}`);
      if (isOwn && !this.#foreign.has(file)) this.#follow(file);
    }
  }

  invalidate(changed: string[]): void {
    if (!changed.some((file) => this.#followed.has(file))) return;
    this.version++;
    for (const file of this.#followed) delete require.cache[file];
  }

  /** Without `"type": "module"`, TypeScript and tsx turn each `import` into `require`. */
  #compilesToRequire(): boolean {
    return !/"type"\s*:\s*"module"/.test(this.#files.read(join(this.#root, 'package.json')) ?? '');
  }

  #namespaceOf(exports: unknown): object {
    const members = Object(exports) as { __esModule?: boolean; default?: unknown };
    const main = members.__esModule && this.#compilesToRequire() ? members.default : exports;
    return { __proto__: members, ...members, default: main };
  }

  #follow(file: string): void {
    // A native addon cannot be loaded twice.
    if (file.endsWith('.node')) return;
    this.#followed.add(file);
    this.#files.read(file);
  }
}
