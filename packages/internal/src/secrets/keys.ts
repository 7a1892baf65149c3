/** Whether the value under a key must be hidden. */
export type IsSecret = (key: string) => boolean;

// `rawHeaders` is on Node's requests, and holds the authorization header in a list, where it has no key.
const USUAL_SECRETS =
  /passw(or)?d|passphrase|^(pass|pwd)$|secret|token|authorization|cookie|credential|rawheaders|(api|access|private|signing|master|encryption|(sse|encryption-)customer)[-_ ]?key/i;

/** The usual secrets match anywhere in a key. The user's match whole words, so `pin` hides `cardPin` but not `shipping`. */
export function secretKeys(redact: readonly string[] = []): IsSecret {
  if (redact.length === 0) return remembering((key) => USUAL_SECRETS.test(key));

  const wanted = new Set(redact.map((key) => wordsOf(key).join('')));
  const longest = Math.max(...Array.from(wanted, (word) => word.length));
  return remembering((key) => USUAL_SECRETS.test(key) || redact.includes(key) || hasRun(wordsOf(key), wanted, longest));
}

/** A program logs the same few keys again and again. Keys can be data too, so what is kept is bounded. */
function remembering(isSecret: IsSecret): IsSecret {
  const answers = new Map<string, boolean>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined) {
      answer = isSecret(key);
      if (answers.size < 1000 && key.length < 100) answers.set(key, answer);
    }
    return answer;
  };
}

function wordsOf(key: string): string[] {
  // As a literal, its classes of letters would be worked out whenever this module is loaded.
  const word = new RegExp(String.raw`\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\p{N}+`, 'gu');
  return (key.match(word) ?? []).map((word) => word.toLowerCase());
}

function hasRun(words: readonly string[], wanted: ReadonlySet<string>, longest: number): boolean {
  return words.some((_, start) => {
    let run = '';
    for (let end = start; end < words.length && run.length < longest; end++) {
      run += words[end];
      if (wanted.has(run)) return true;
    }
    return false;
  });
}
