import type { IsSecret } from './keys.js';
import { hideInUrls, hideParameters, type Mask } from './urls.js';

/** Each form below has one of these, so other text needs no second look. */
const MAY_HOLD_SECRET = /[:=(]|Bearer |Basic |eyJ|^(?:[\da-f]{2} ){16}/i;

/** Forms in which a key is followed by its value. Each matches up to the value, and the pattern beside it the value. */
const KEYED: [key: RegExp, value: RegExp][] = [
  // JSON, also inside a JSON string. A list or an object is hidden up to its first closing bracket.
  [/(?<!\\)"([\w$.-]+)"\s*:\s*/g, /"[^"\\]*(?:\\.[^"\\]*)*"?|\[[^\]]*\]?|\{[^}]*\}?|-?\d+/y],
  [/\\"([\w$.-]+)\\":\s*/g, /\\".*?(?:(?<!\\)\\"|$)/y],
  // A form, or a connection string. `$1` and `?` are the placeholders of a query.
  [/(?<![\w.%[\]-])([\w.%[\]-]+)=(?!\$\d|\?|=)/g, /'[^']*'?|"[^"]*"?|[^\s&;"]+/y],
  // A header on a line of its own.
  [/(?:(?<=\r\n)|^(?=.*\r\n))([\w-]+): /g, /.+/y],
  // A header in the canonical form that is signed, as S3 quotes it when it rejects a signature.
  [/(?<=\n)([a-z\d-]+):(?=\S)/g, /.+/y],
  // A comparison or assignment in SQL.
  [/(?<![\w])(\w+)(?:[`"] ?| )= ?(?=')/g, /'(?:[^'\\]|\\.|'')*'?/y],
  // PostgreSQL, on a violated key.
  [/\bKey \(([^()]*)\)=/g, /\(.*\)/y],
];

/** Forms that are recognised without a key. All that follows the first group is hidden. */
const UNKEYED = [
  /\b((?:proxy-)?authorization: |(?:set-)?cookie: (?=\S+=)).+/gi,
  // An ordinary word after one of these has letters alone.
  /\b((?:Bearer|Basic) )(?=[\w.~+/-]*[\d=_-]|[a-z]*[A-Z]\w*[a-z][A-Z]|\w{16})[\w.~+/-]{6,}=*/g,
  /\b(Bearer )(?!auth|credential)[a-z]{8,}(?! ?\w)/g,
  // Bytes in hexadecimal, which is how S3 repeats the request that it quotes.
  /^()(?:[\da-f]{2} ){16}[\da-f ]*/gi,
  /()(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g,
  // The values that PostgreSQL, Redis and Drizzle quote from a failed statement, where they have no keys.
  /(Failing row contains |with args beginning with: |\nparams: )[^]+?(?=\n {4}at |$)/g,
];

/** Hides the secrets that can be recognised in text which is data, or the message of an error. */
export function hideInText(text: string, isSecret: IsSecret, mask: Mask): string {
  if (!MAY_HOLD_SECRET.test(text)) return text;
  let hidden = text.startsWith('/') ? text.replace(/^\S+/, (path) => hideParameters(path, isSecret, mask)) : text;
  hidden = hideInUrls(hidden, isSecret, mask);
  for (const [key, value] of KEYED) hidden = hideValues(hidden, key, value, isSecret, mask);
  for (const form of UNKEYED) {
    hidden = hidden.replace(form, (whole, start: string) => start + mask(whole.slice(start.length)));
  }
  return hidden;
}

function hideValues(text: string, key: RegExp, value: RegExp, isSecret: IsSecret, mask: Mask): string {
  let hidden = '';
  let copied = 0;
  key.lastIndex = 0;
  for (let match; (match = key.exec(text));) {
    const start = (value.lastIndex = key.lastIndex);
    if (!isSecret(match[1]!) || !value.test(text)) continue;
    const secret = text.slice(start, value.lastIndex);
    const masked = mask(secret);
    // An earlier form has hidden the value, and what follows the mask is not part of it.
    if (secret.startsWith(masked)) continue;
    hidden += text.slice(copied, start) + masked;
    copied = key.lastIndex = value.lastIndex;
  }
  return hidden + text.slice(copied);
}
