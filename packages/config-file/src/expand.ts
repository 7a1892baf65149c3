import { Fault } from './config-file-error.js';

export type Variables = Readonly<Record<string, string | undefined>>;

const MAX_ADDED = 10 * 1024 * 1024;
const MAX_NESTING = 10;
const MALFORMED = 'A "${" starts neither ${NAME} nor ${NAME:-default}. To keep it as text, write "$${".';

/**
 * Returns a function that fills `${NAME}` and `${NAME:-default}` in the texts of one file. It asks `ownValueOf` for a
 * name that `variables` lacks.
 */
export function expander(
  variables: Variables,
  ownValueOf?: (name: string) => string | undefined,
): (text: string, offset: () => number) => string {
  let added = 0;

  return (text, offset) => {
    if (!text.includes('${')) return text;
    const marks = /\$\$\{|\$\{(?:([A-Za-z_]\w*)(\}|:-))?|\}/g;

    /** Reads to the end of the text or of a default. A default that is not used needs none of its variables. */
    function fill(depth: number, isUsed: boolean): string {
      let result = '';
      for (let from = marks.lastIndex; ; from = marks.lastIndex) {
        const found = marks.exec(text);
        if (!found && depth === 0) return result + text.slice(from);
        if (!found || found[0] === '${' || depth > MAX_NESTING) throw new Fault(offset(), MALFORMED);

        const [mark, name, after] = found;
        result += text.slice(from, found.index);
        if (mark === '}' && depth > 0) return result;
        if (!name) {
          result += mark === '}' ? mark : '${';
          continue;
        }
        const outer = Object.hasOwn(variables, name) ? variables[name] : undefined;
        const value = outer ?? (isUsed ? ownValueOf?.(name) : undefined);
        const fallback = after === ':-' ? fill(depth + 1, isUsed && !value) : value;
        if (isUsed && fallback === undefined) {
          throw new Fault(offset(), `The variable ${name} is not set. Set it, or write \${${name}:-default}.`);
        }
        added += value?.length ?? 0;
        if (added > MAX_ADDED) throw new Fault(offset(), 'The variables expand to too much text.');
        result += value || fallback;
      }
    }

    return fill(0, true);
  };
}
