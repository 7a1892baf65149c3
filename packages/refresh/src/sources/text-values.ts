// What becomes of a text that a variable or a file puts in place of a boolean or a number.
import { refuse } from '@needle/internal';
import type { Traits } from '../config/source.js';

type Convert = NonNullable<Traits['convert']>;

/** Keeps the text. Unless a schema will see it, each key gets one warning, since even `'false'` is truthy. */
export function keepText(remedy = 'Convert it with a schema'): Convert {
  const warned = new Set<string>();
  return (text, earlier, label, { hasSchema }) => {
    if (hasSchema || warned.has(label())) return text;
    warned.add(label());
    const warning = `${label()} is a ${typeof earlier} in an earlier layer, and becomes text. ${remedy}.`;
    process.emitWarning(warning, 'NeedleWarning');
    return text;
  };
}

export const coerceText: Convert = (text, earlier, label) => {
  const word = text.trim();
  if (typeof earlier === 'boolean') {
    if (/^(?:true|yes|on|1)$/i.test(word)) return true;
    if (/^(?:false|no|off|0)$/i.test(word)) return false;
    refuse(`${label()} replaces a boolean, so it must be true, false, yes, no, on, off, 1 or 0.`);
  }
  // A leading zero may mean octal, or belong to a code.
  const isDecimal = /^[-+]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(word);
  if (isDecimal && Math.abs(Number(word)) <= Number.MAX_SAFE_INTEGER) return Number(word);
  refuse(`${label()} replaces a number, so it must be one such as 20 or 0.5, with no unit or leading zero.`);
};
