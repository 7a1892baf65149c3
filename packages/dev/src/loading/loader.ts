import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { COMMONJS, type Module } from '../analysis/graph.js';
import { CommonJs } from './commonjs.js';
import { Compiler, fileOf } from './compiler.js';
import type { Changes, Files } from './files.js';
import { Keys } from './keys.js';
import { type Compiled, SourceError } from './positions.js';
import { Program, type Tools } from './program.js';
import type { Run } from './run.js';

/** The nearest folder with a package.json, or else the file's own. */
function rootOf(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return folder;
  }
  return dirname(file);
}

/** Loads versions of the project. One is serving, and a second is staged while a save is being tried. */
export class Loader implements Tools {
  readonly entry: string;
  readonly root: string;
  readonly compiler: Compiler;
  readonly commonJs: CommonJs;
  readonly keys = new Keys(
    (id, variable) => !!this.#staged?.graph.modules.get(id)?.declarations.has(variable) || !this.#staged,
  );
  serving: Program | undefined;
  #staged: Program | undefined;

  constructor(entry: string, files: Files) {
    this.entry = entry;
    this.root = rootOf(entry);
    this.compiler = new Compiler(this.root, files);
    this.commonJs = new CommonJs(this.root, files);
  }

  async invalidate(changes: Changes): Promise<void> {
    this.commonJs.invalidate(changes.files);
    await this.compiler.invalidate(changes);
  }

  /** Compiles the files as they are now. With `forced`, it keeps what it can of the serving version, apart from those units. */
  async stage(forced?: Iterable<string>): Promise<Program> {
    const { serving } = this;
    const program = (this.#staged = new Program(this));
    const entry = await this.compiler.locate(this.entry, this.entry);
    if (!entry) throw new SourceError('The file is missing.', { file: this.entry, line: 1, column: 1 }, true);
    await program.include(entry);
    for (const id of serving?.graph.computed ?? []) {
      if (!existsSync(fileOf(id))) continue;
      await program.include({ kind: 'module', id });
      program.graph.computed.add(id);
    }
    if (serving && forced) {
      program.succeed(serving, [...forced, ...(serving.commonJsVersion === program.commonJsVersion ? [] : [COMMONJS])]);
    }
    return program;
  }

  /** Whether the serving version has the code that the files have, although other files have come or gone. */
  async isUpToDate(): Promise<boolean> {
    const modules = await this.stage().then(
      ({ graph }) => [...graph.modules.values()],
      () => undefined,
    );
    const isSame = ({ id, code, targets }: Module): boolean => {
      const serving = this.serving?.graph.modules.get(id);
      return serving?.code === code && serving.targets.size === targets.size;
    };
    return !!modules?.every(isSame);
  }

  /** Evaluates a version, and returns the exports of its entry module. */
  async evaluate(program: Program): Promise<object> {
    const exports = await program.import((await this.compiler.locate(this.entry, this.entry))!.id);
    // A module that `import()` has loaded is in use, so an error in it must refuse the save.
    for (const id of this.serving?.runs.keys() ?? []) if (program.graph.modules.has(id)) await program.import(id);
    return exports;
  }

  commit(program: Program): void {
    if (this.serving) program.inheritRuns(this.serving);
    this.serving = program;
    this.#staged = undefined;
  }

  latest(id: string): Compiled | undefined {
    return this.compiler.latest.get(id);
  }

  /** Answers `import()`. The code of a staged version gets staged modules, and all other code the serving ones. */
  async import(specifier: string, from: Run): Promise<object> {
    const { id, file, targets } = from.module;
    const isStaged = !this.serving || (this.#staged?.runs.get(id) === from && this.serving.runs.get(id) !== from);
    const program = (isStaged ? this.#staged : this.serving)!;
    const target = targets.get(specifier) ?? (await this.compiler.locate(specifier, file));
    if (!target) {
      throw Object.assign(new Error(`Cannot find module '${specifier}' imported from ${file}`), {
        code: 'ERR_MODULE_NOT_FOUND',
      });
    }
    if (target.kind === 'module' && !targets.has(specifier)) program.graph.computed.add(target.id);
    await program.include(target);
    return program.import(target.id);
  }

  /** Loads a service library into a version, if it is a file of the project. */
  async importLibrary(file: string, program: Program): Promise<object | undefined> {
    const folders = relative(this.root, file).split(sep);
    const target =
      !folders.includes('..') && !folders.includes('node_modules') && (await this.compiler.locate(file, this.entry));
    if (!target) return undefined;
    if (target.kind === 'module') program.graph.computed.add(target.id);
    await program.include(target);
    return program.import(target.id);
  }
}
