import type { IsSecret } from './keys.js';

/** Returns the text that replaces a secret. */
export type Mask = (secret: string) => string;

// What follows the scheme of a URL, up to a space, a quote or the next URL.
const AFTER_SCHEME = /:\/\/([^\s"]*?)(?=:\/\/|[\s"]|$)/g;
// A user and a colon, unless they are a host and its port.
const HTTP_USER = /^[^:/?#[]*:(?!\d{1,5}[/?#])/;
// The path of any other URL names a database, so an `@` in it ends a password such as `123/abc`.
const USER = /^[^:/?#[]*:(?!\d{1,5}(?:\/[\w.-]*)?\?[\w.-]+=|\d{1,5}\/(?:[^@]*\/)?@)/;
const PARAMETER = /(?<=[?&#;])([\w.%[\]-]+)=([^&#]+)/g;
/** Names that are too common to hide as keys, but carry a credential in a URL. */
const SIGNING_PARAMETER = /^(key|auth|sig|jwt)$|signature$/i;

/** Hides the credentials of each URL in a text, and the values of its secret parameters. */
export function hideInUrls(text: string, isSecret: IsSecret, mask: Mask): string {
  // Every message passes here, and few hold a URL.
  if (!text.includes('://')) return text;
  return text.replace(AFTER_SCHEME, (_, rest: string, at: number) => {
    const isHttp = /https?$/i.test(text.slice(Math.max(0, at - 5), at));
    return `://${hideParameters(hideCredentials(rest, isHttp, mask), isSecret, mask)}`;
  });
}

/** Hides the values of the secret parameters in a URL, or in its path and query alone. */
export function hideParameters(url: string, isSecret: IsSecret, mask: Mask): string {
  return url.replace(PARAMETER, (whole, key: string, value: string) =>
    isSecret(key) || SIGNING_PARAMETER.test(key) ? `${key}=${mask(value)}` : whole,
  );
}

function hideCredentials(rest: string, isHttp: boolean, mask: Mask): string {
  // Over HTTP, a user with no password is itself a token.
  if (isHttp && /^[^:/?#@]+:?@[^:@/?#]*(?::\d+)?(?:[/?#]|$)/.test(rest)) {
    return rest.replace(/^[^@]+/, (token) => mask(token));
  }
  const start = (isHttp ? HTTP_USER : USER).exec(rest)?.[0].length;
  if (start === undefined) return rest;
  const end = endOfPassword(rest);
  return end > start ? rest.slice(0, start) + mask(rest.slice(start, end)) + rest.slice(end) : rest;
}

/**
 * Where the host begins. People paste passwords without encoding them, and such a URL is just the one that an error
 * quotes, so this is the last `@` that is neither in the query nor the start of a path's segment.
 */
function endOfPassword(rest: string): number {
  const first = rest.indexOf('@');
  if (first < 0) return first;
  const query = rest.slice(first).search(/\?[\w.-]+=/);
  let end = rest.lastIndexOf('@', query < 0 ? Infinity : first + query);
  while (end > first && rest[end - 1] === '/') end = rest.lastIndexOf('@', end - 1);
  return end;
}
