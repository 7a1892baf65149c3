import { hideInText, hideInUrls, secretKeys } from '@needle/internal';
import { REDACTED } from './redacted.js';

/** What the option `redact` keeps out of the log. */
export interface Secrets {
  /** Whether all of a value must be hidden, by its key. `inError` says that it is part of an error. */
  isSecret(key: string, value?: unknown, inError?: boolean): boolean;
  /** For a string inside a value, or the text of an error. */
  hideInText(text: string): string;
  /** For a message, whose words its author chose. Only its URLs are touched. */
  hideInMessage(message: string): string;
}

/** Where clients put the values of a failed statement or command. They come as a list, so no key marks a secret. */
const BOUND_VALUES = new Set(['args', 'bindings', 'parameters', 'params']);

const NONE: Secrets = { isSecret: () => false, hideInText: (text) => text, hideInMessage: (message) => message };

export function secretsFor(redact: readonly string[] | false = []): Secrets {
  if (redact === false) return NONE;
  const isSecretKey = secretKeys(redact);
  return {
    isSecret(key, value, inError) {
      if (isSecretKey(key)) return true;
      // `user:password`, or the pair. As an object, it has keys of its own.
      if (key === 'auth') return typeof value === 'string' || Array.isArray(value);
      return !!inError && BOUND_VALUES.has(key) && Array.isArray(value);
    },
    hideInText: (text) => hideInText(text, isSecretKey, () => REDACTED),
    hideInMessage: (message) => hideInUrls(message, isSecretKey, () => REDACTED),
  };
}
