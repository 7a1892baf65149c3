// What the page may show of a message. It never shows a secret. It shows another value only as part of a place.
import { type Found, hideInText, hiderOf, secretKeys } from '@needle/internal';

const HIDDEN = '[hidden]';

/** Where something went wrong, which the reader needs in order to act. */
const PLACES = [
  // A file and its line, or a host and its port.
  /(?<![\w./\\@~-])(?:[\w./\\@~-]*\.\w+|localhost|\[?::1\]?):\d{1,6}(?::\d+)?\b/g,
  // What a system call was given: `getaddrinfo ENOTFOUND db`, `connect ENOENT /run/db.sock`, `open '/etc/app.pem'`.
  /(?<=\b(?:getaddrinfo|connect) E[A-Z_]+ )[\w./:-]+/g,
  /(?<=\bE[A-Z]+: [a-z ]+, \w+ )'[^']*'/g,
];

/** Hiding a word of a well-known message, as in "[hidden] authentication failed", would tell that a service holds it. */
const USUAL_WORDS = new Set(
  `access authentication connect connection database denied error failed for host invalid key login not pass password
  port refused role secret server the timeout token user`.split(/\s+/),
);

/** A credential after its name, which no service need hold. */
const NAMED_CREDENTIAL =
  /(?<=(?:(?:pass(?:word|wd|phrase)?|pwd|secret|token|(?:api|access)[-_ ]?key|signature|credentials?)["']? ?[:=]|key=) ?)(?:"[^"]*"|'[^']*'|[^\s&;,]+)/gi;

/** A quotation, or a run of the characters that a value is made of. */
const TERM = /"[^"]*"|\B'[^']*'|[^\s"',;()]+/g;
const PROSE = /^(?:[A-Za-z][a-z]{0,13}|[A-Z_]{2,24}|\d{1,3}|\[hidden\]|\W+)[.:!?]?$/;

const isUnusual = (value: string): boolean => !USUAL_WORDS.has(value.toLowerCase());

function hide(message: string, secrets: string[], values: string[]): string {
  const withoutKnown = hiderOf(
    { secrets: secrets.filter(isUnusual), values: values.filter(isUnusual) },
    HIDDEN,
  )(message);
  return hideInText(withoutKnown, secretKeys(), () => HIDDEN);
}

/** Hides the secrets in a message that is known to quote no other value. */
export const hideSecrets = (message: string, { secrets }: Found): string => hide(message, secrets, []);

/** Hides the secrets and values that a message quotes. If `held` is incomplete, only ordinary words and places are left. */
export function hideValues(message: string, held: Found): string {
  const places = PLACES.flatMap((place) => message.match(place) ?? []);
  const isPlace = (part: string): boolean => places.some((place) => place.includes(part));
  const values = held.values.filter(
    (value) => value.length >= 3 && value.trim().length <= 2 * message.length && !isPlace(value),
  );
  const shown = hide(message, held.secrets, values).replace(NAMED_CREDENTIAL, HIDDEN);
  if (held.isComplete) return shown;
  return shown.replace(TERM, (term) => (PROSE.test(term) || isPlace(term.replace(/[.:]$/, '')) ? term : HIDDEN));
}
