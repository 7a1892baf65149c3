import { type Compiled, movedLine, positionOf } from './positions.js';

/** One run of a module. */
export interface Script {
  module: Compiled;
  /** The version of the module that is on the disk now. */
  latest(): Compiled | undefined;
}

// `Error.prepareStackTrace` belongs to the process, so the scripts of all sessions are listed here.
const scripts = new Map<number, WeakRef<Script>>();
const collected = new FinalizationRegistry((serial: number) => scripts.delete(serial));
let lastSerial = 0;
let installed: typeof Error.prepareStackTrace | undefined;

const FRAME = /(?<=\(|at (?:async )?)(?:(?! \().)+\?run=(\d+):(\d+):(\d+)/g;

function mapFrame(frame: string, serial: string, lineText: string, columnText: string): string {
  const script = scripts.get(Number(serial))?.deref();
  if (!script) return frame;
  const { module } = script;
  const [line, column] = [Number(lineText) - 1, Number(columnText) - 1];
  // A service that was kept runs an earlier version of its file, and its lines may have moved since.
  const latest = script.latest() ?? module;
  const now = latest === module ? undefined : movedLine(module.code, latest.code, line);
  const position = now === undefined ? positionOf(module, line, column) : positionOf(latest, now, column);
  return `${position.file}:${position.line}:${position.column}`;
}

function install(): void {
  const previous = Error.prepareStackTrace as typeof installed;
  installed = Error.prepareStackTrace = (error, sites) => {
    const stack: unknown = previous
      ? previous(error, sites)
      : [Error.prototype.toString.call(error), ...sites].join('\n    at ');
    return typeof stack === 'string' && stack.includes('?run=') ? stack.replace(FRAME, mapFrame) : stack;
  };
}

/** Returns the file name to compile a script under. While the script lives, stack traces show its source instead. */
export function traceableName(script: Script): string {
  if (!installed || Error.prepareStackTrace !== installed) install();
  scripts.set(++lastSerial, new WeakRef(script));
  collected.register(script, lastSerial);
  return `${script.module.file}?run=${lastSerial}`;
}
