import { url as debuggerUrl } from 'node:inspector';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import { type ModuleRunnerContext, ssrDynamicImportKey, ssrModuleExportsKey } from 'vite/module-runner';
import type { Unit } from '../analysis/outline.js';
import type { Keys } from './keys.js';
import { type Compiled, positionOf, SourceError } from './positions.js';
import { type Script, traceableName } from './stack-traces.js';

/** The variable that leads from the top-level scope of a module to its `Run`. */
export const RUN = '__needle_run__';

export type Values = Record<string, unknown>;

/** What a run needs for as long as it lives. It must not lead to one version of the program, which would never be freed. */
export interface Surroundings {
  keys: Keys;
  latest(id: string): Compiled | undefined;
  import(specifier: string, from: Run): Promise<object>;
}

/** The code of a module without the units that are kept. Every other statement stays on its line, for the source map. */
function codeWithout({ code, units }: Compiled, kept: Map<Unit, Values>): string {
  const edits = units.flatMap((unit): [[number, number], string][] => {
    if (kept.has(unit))
      return [
        [
          unit.range,
          code
            .slice(...unit.range)
            .replace(/./g, ' ')
            .replace(' ', ';'),
        ],
      ];
    const variable = JSON.stringify(unit.names[0]);
    return unit.tokens.map((range, index) => {
      const call = code.slice(...range);
      const alike = unit.tokens.slice(0, index).filter((other) => code.slice(...other) === call).length;
      return [range, `${RUN}.token(${variable}, ${alike}, ${call})`];
    });
  });
  const pieces = edits.map(([[start], text], index) => code.slice(edits[index - 1]?.[0][1], start) + text);
  return pieces.join('') + code.slice(edits.at(-1)?.[0][1]);
}

/** A debugger needs the source map in the script. Node would keep each one for ever, so it is left out otherwise. */
function mapComment({ map, file }: Compiled): string {
  if (!map || !debuggerUrl()) return '';
  const json = JSON.stringify({ ...map, sources: [file] });
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}`;
}

/** One evaluation of a module. */
export class Run implements Script {
  readonly module: Compiled;
  exports: object = {};
  /** Reads its top-level variables. It is set when the module has run to its end. */
  values: (() => Values) | undefined;
  readonly #surroundings: Surroundings;

  constructor(module: Compiled, surroundings: Surroundings) {
    this.module = module;
    this.#surroundings = surroundings;
  }

  /** Evaluates the module. The units in `kept` are skipped, and their variables get the values given there. */
  async evaluate(context: ModuleRunnerContext, kept: Map<Unit, Values>): Promise<void> {
    const { module } = this;
    const { file, declarations, units } = module;
    const commonJs = { require: createRequire(file.replace(/^\0/, '/')), __filename: file, __dirname: dirname(file) };
    const variables: Values = {
      ...Object.fromEntries(Object.entries(commonJs).filter(([name]) => !declarations.has(name))),
      ...context,
      [ssrDynamicImportKey]: this.import.bind(this),
      [RUN]: this,
    };
    for (const [unit, values] of kept) for (const name of unit.names) variables[name] = values[name];

    const head = `(async function (${Object.keys(variables).join()}) { 'use strict';\n`;
    const tail = `\n;${RUN}.values = () => ({ ${[RUN, ...declarations.keys()].join()} }) })${mapComment(module)}`;
    const body = this.#compile(head + codeWithout(module, kept) + tail);
    this.exports = context[ssrModuleExportsKey];
    await body(...Object.values(variables));

    const values = this.values!();
    for (const name of units.flatMap((unit) => unit.classes))
      this.#surroundings.keys.adopt(module.id, name, values[name]);
  }

  latest(): Compiled | undefined {
    return this.#surroundings.latest(this.module.id);
  }

  token(variable: string, index: number, made: symbol): symbol {
    return this.#surroundings.keys.token(this.module.id, variable, index, made);
  }

  import(specifier: unknown): Promise<object> {
    return this.#surroundings.import(String(specifier), this);
  }

  #compile(code: string): (...args: unknown[]) => Promise<void> {
    try {
      // V8 keeps each script in a cache, long after its last use. It does not keep a function that is compiled this way.
      return (
        compileFunction(`return ${code}`, [], { filename: traceableName(this), lineOffset: -1 }) as () => unknown
      )() as () => Promise<void>;
    } catch (error) {
      // Node begins the stack with the place, the line, and a caret under the fault.
      const [, line = 1, indent = ''] = /:(\d+)\n.*\n(\s*)/.exec((error as Error).stack!) ?? [];
      const reason = `${(error as Error).message}. Neither Vite nor this Node takes the syntax. For decorators, set experimentalDecorators.`;
      throw new SourceError(reason, positionOf(this.module, Number(line) - 1, indent.length));
    }
  }
}
