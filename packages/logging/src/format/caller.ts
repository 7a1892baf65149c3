import { fileURLToPath, hasFiles } from '../node-modules.js';

export interface Caller {
  file: string;
  line: string;
  column: string;
  functionName: string;
}

// Only a frame with a name ends in a parenthesis. A path may hold one too.
const FRAME = /^\s*at (?:async )?(?:(?=.*\)$)(?:Module\.|Object\.)?(.+?) \()?(.+):(\d+):(\d+)\)?$/m;

/** Who called `method`. The stack is read as text because only the text has source maps applied. */
export function callerOf(method: (...args: never[]) => void): Caller {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  // Reflect.set does not throw where Error is frozen.
  Reflect.set(Error, 'stackTraceLimit', 2);
  Error.captureStackTrace(holder, method);
  Reflect.set(Error, 'stackTraceLimit', limit);

  const [, functionName = '<anonymous>', file = '?', line = '?', column = '?'] = FRAME.exec(String(holder.stack)) ?? [];
  return { file: hasFiles && file.startsWith('file://') ? fileURLToPath(file) : file, line, column, functionName };
}
