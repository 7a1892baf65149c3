import { refuse } from '../refuse.js';
import { isObject, layersOf, listMembers } from './exports.js';
import type { Exports } from './import-from.js';

/** A method that registers services, and the object that has it. */
export interface Hook {
  library: Exports;
  method: string;
}

const STANDARD = ['registerServices', 'register_services'];

export const isStandard = ({ method }: Hook): boolean => STANDARD.includes(method);

/** Finds the hook on the first of `holders` that has one. `subject` and `verb` word the error. */
export function hookAmong(holders: unknown[], wanted: string | undefined, subject: string, verb = 'has'): Hook {
  const methods = wanted === undefined ? STANDARD : [wanted];
  const objects = holders.filter(isObject);
  for (const holder of objects) {
    const method = methods.find((name) => typeof holder[name] === 'function');
    if (method === undefined) continue;
    // Node shows only some of a CommonJS module's members as named exports, so the hook's `this` is the whole.
    const library = objects.findLast((other) => Object.hasOwn(other, method) && other[method] === holder[method]);
    return { library: library ?? holder, method };
  }
  refuse(`${subject} has no function ${methods.join(' or ')}. It ${verb}: ${listMembers(holders)}.`);
}

/** Finds the hook of a module, or of its export with the dotted name `target`. */
export function hookIn(module: Exports, specifier: string, target?: string, method?: string): Hook {
  let holders: unknown[] = layersOf(module);
  let subject = `"${specifier}"`;
  let verb = 'exports';
  const walked: string[] = [];
  for (const name of target ? target.split('.') : []) {
    const found = holders.filter(isObject).flatMap((holder) => (name in holder ? [holder[name]] : []));
    walked.push(name);
    if (!found.length) {
      refuse(`"${specifier}" has no export "${walked.join('.')}". ${subject} ${verb}: ${listMembers(holders)}.`);
    }
    [holders, subject, verb] = [found, `"${walked.join('.')}" of "${specifier}"`, 'has'];
  }
  return hookAmong(holders, method, subject, verb);
}
