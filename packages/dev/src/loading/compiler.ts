import { existsSync } from 'node:fs';
import type { SourceMapPayload } from 'node:module';
import { dirname, isAbsolute, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { createServer, type DevEnvironment, type Plugin, type ViteDevServer } from 'vite';
import type { Target } from '../analysis/graph.js';
import { outlineOf } from '../analysis/outline.js';
import type { Changes, Files } from './files.js';
import { type Compiled, positionAt, SourceError } from './positions.js';

export const fileOf = (id: string): string => normalize(id.replace(/\?.*/, ''));

interface ViteError extends Error {
  errors?: ViteError[];
  loc?: { line: number; column: number };
}

/** Vite's errors draw the faulty line in colour. This keeps the reason and the place. */
function syntaxErrorOf(error: ViteError, file: string): SourceError {
  const { message, loc } = error.errors?.[0] ?? error;
  const [reason] = stripVTControlCharacters(message)
    .replace(/^\[\w+\] /, '')
    .split('\n');
  const [, line = loc?.line ?? 1, column = (loc?.column ?? 0) + 1] = /line (\d+) column (\d+)/.exec(reason!) ?? [];
  return new SourceError(reason!, { file, line: Number(line), column: Number(column) });
}

/** Vite would take the JavaScript that `tsc` has written beside a TypeScript file. */
const preferSource: Plugin = {
  name: 'needle-dev:source',
  enforce: 'pre',
  async resolveId(specifier, importer, options) {
    const found = await this.resolve(specifier, importer, options);
    const source = found?.id.replace(/\.(m?)js$/, '.$1ts');
    return source && source !== found!.id && !source.includes('/node_modules/') && existsSync(source) ? source : found;
  },
};

/** Turns the project's files into JavaScript with Vite, and keeps each result until its file changes. */
export class Compiler {
  readonly root: string;
  /** The newest version of each module that compiled. */
  readonly latest = new Map<string, Compiled>();
  readonly #files: Files;
  readonly #fresh = new Set<string>();
  /** The files that decide how the others are compiled, and where their imports lead. */
  readonly #settings = new Set<string>();
  #server: Promise<ViteDevServer> | undefined;

  constructor(root: string, files: Files) {
    this.root = root;
    this.#files = files;
  }

  /** Forgets what these changes may have made wrong. */
  async invalidate({ files, hasNewLayout }: Changes): Promise<void> {
    if (hasNewLayout || files.some((file) => this.#settings.has(file))) return this.close();
    const { moduleGraph } = await this.#environment();
    for (const file of files) moduleGraph.onFileChange(file.replaceAll('\\', '/'));
    for (const id of this.#fresh) if (files.includes(fileOf(id))) this.#fresh.delete(id);
  }

  /** Where a specifier in the file `importer` leads, if anywhere. */
  async locate(specifier: string, importer: string): Promise<Target | undefined> {
    const environment = await this.#environment();
    const path = specifier.startsWith('file:')
      ? fileURLToPath(specifier)
      : specifier.replace(/^\/@id\/(__x00__)?/, (_, nul) => (nul ? '\0' : ''));
    // Vite's own helpers have no file.
    if (path.startsWith('\0')) return { kind: 'module', id: path };
    if (!/^[./]/.test(path) && !isAbsolute(path)) {
      const found = await environment.fetchModule(path, importer).catch(() => undefined);
      return found && 'externalize' in found ? { kind: 'package', id: found.externalize } : undefined;
    }
    const id = (await environment.pluginContainer.resolveId(path, importer))?.id;
    if (id === undefined || !this.#files.exists(fileOf(id))) return undefined;
    return { kind: this.#isCommonJs(id) ? 'commonjs' : 'module', id };
  }

  async compile(id: string): Promise<Compiled> {
    if (this.#fresh.has(id)) return this.latest.get(id)!;
    const file = fileOf(id);
    if (!id.startsWith('\0')) this.#followSettings(dirname(file));
    const environment = await this.#environment();
    const result = await environment
      .transformRequest(id)
      .catch((error: ViteError) => Promise.reject(syntaxErrorOf(error, file)));
    const code = result!.code.replace(/^#!/, '//');
    const map = result!.map?.mappings ? (result!.map as unknown as SourceMapPayload) : undefined;
    const module: Compiled = { id, file, code, map, ...outlineOf(id, code), targets: new Map() };

    const lazy = module.units.flatMap(({ uses }) =>
      uses.flatMap(({ specifier }) => (specifier ? { specifier, at: undefined } : [])),
    );
    for (const { specifier, at } of [...module.imports.values(), ...lazy]) {
      const target = await this.locate(specifier, file);
      if (target) module.targets.set(specifier, target);
      else if (at !== undefined) throw new SourceError(`Cannot find "${specifier}".`, positionAt(module, at), true);
    }
    this.latest.set(id, module);
    this.#fresh.add(id);
    return module;
  }

  /** Stops Vite, which has caches of its own. The next use starts it again. */
  async close(): Promise<void> {
    const server = this.#server;
    this.#server = undefined;
    this.#fresh.clear();
    this.#settings.clear();
    await (await server?.catch(() => undefined))?.close();
  }

  /** Node's own rule for a `.js` file without a `type` is whether it has the syntax of an ES module. */
  #isCommonJs(id: string): boolean {
    if (/\.(cjs|node)$/.test(id)) return true;
    const text = id.endsWith('.js') ? (this.#files.read(fileOf(id)) ?? '') : '';
    return /\b(module\.exports|exports\.\w+\s*=|require\()/.test(text) && !/^\s*(import|export)\b(?!\s*\()/m.test(text);
  }

  /** Follows the settings that hold for a folder, and those that they extend. */
  #followSettings(folder: string): void {
    const follow = (file: string): void => {
      if (this.#settings.has(file) || !existsSync(file)) return;
      this.#settings.add(file);
      const extended = /"extends"\s*:\s*(\[[^\]]*\]|"[^"]*")/.exec(this.#files.read(file) ?? '')?.[1] ?? '';
      for (const [, path] of extended.matchAll(/"(\.[^"]*?)(\.json)?"/g)) follow(join(dirname(file), `${path}.json`));
    };
    for (const name of ['tsconfig.json', 'package.json']) follow(join(folder, name));
    if (folder.startsWith(this.root) && folder !== this.root) this.#followSettings(dirname(folder));
  }

  async #environment(): Promise<DevEnvironment> {
    return (await (this.#server ??= this.#start())).environments.ssr;
  }

  async #start(): Promise<ViteDevServer> {
    const load = (id: string): string | undefined => {
      const text = id.startsWith('\0') ? undefined : this.#files.read(fileOf(id));
      return id.includes('?') ? undefined : text;
    };
    // Vite sets NODE_ENV if it is not set. The program must see the same variables as it does without Vite.
    const hadMode = 'NODE_ENV' in process.env;
    try {
      return await createServer({
        root: this.root,
        configFile: false,
        envDir: false,
        publicDir: false,
        logLevel: 'silent',
        appType: 'custom',
        server: { middlewareMode: true, ws: false, hmr: false, watch: null, preTransformRequests: false },
        optimizeDeps: { noDiscovery: true },
        css: { postcss: {} },
        resolve: { tsconfigPaths: true },
        ssr: { external: true, resolve: { conditions: ['node'] } },
        oxc: { target: `node${process.versions.node}` },
        plugins: [{ name: 'needle-dev', enforce: 'pre', load }, preferSource],
      });
    } finally {
      if (!hadMode) delete process.env.NODE_ENV;
    }
  }
}
