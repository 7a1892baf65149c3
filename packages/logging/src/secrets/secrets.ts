import { findSecrets, hideInText, hideInUrls, hiderOf, type IsSecret, secretKeys } from '@needle/internal';
import { holdsData } from '../values/machinery.js';
import type { ConfiguredSecrets } from './configured.js';
import { hideLiterals, isStatement } from './sql.js';

/** What is written in place of a secret. */
export const REDACTED = '[redacted]';

/** Decides what to keep out of one line. */
export interface Secrets {
  /** Stands for what is hidden: under the same `rules`, a value is written the same way. */
  readonly rules: object;
  /** Whether all of a value must be hidden, by its key. `inError` says that it is part of an error. */
  isSecret(key: string, value?: unknown, inError?: boolean): boolean;
  /** For a string inside a value, or the text of an error. `errorKey` is given for a string that is part of an error. */
  hideInText(text: string, errorKey?: string): string;
  /** For a message, whose words its author chose. Only its URLs and known secrets are touched. */
  hideInMessage(message: string): string;
}

/** Writes a line, or a part of one. */
export type Render<Subject> = (subject: Subject, secrets: Secrets) => string;

/** Where clients put the values of a failed statement or command. They come as a list, so no key marks a secret. */
const BOUND_VALUES = new Set(['args', 'bindings', 'parameters', 'params']);
/** A shorter value turns up in a message by chance. */
const SHORTEST = 4;

const NONE: Secrets = {
  rules: {},
  isSecret: () => false,
  hideInText: (text) => text,
  hideInMessage: (message) => message,
};

/** The secrets in some data, and its other strings and numbers that are long enough to be recognised in a message. */
export function textsIn(data: unknown, isSecret: IsSecret): { secrets: string[]; values: string[] } {
  const { secrets, values } = findSecrets(data, { isSecret, most: 1000, mayEnter: holdsData });
  return { secrets, values: values.filter(({ length }) => length >= SHORTEST) };
}

/** One attempt to write a line. It notes what it hides, so that a second attempt can hide where the line quotes that. */
class Attempt implements Secrets {
  hasHidden = false;
  hasError = false;
  /** The values of the failed statements in the line. */
  bound: unknown[] | undefined;

  constructor(
    private readonly isSecretKey: IsSecret,
    private readonly hideKnown?: (text: string, inError: boolean) => string,
  ) {}

  get rules(): object {
    return this.hideKnown ?? this.isSecretKey;
  }

  isSecret(key: string, value?: unknown, inError?: boolean): boolean {
    // `auth` is `user:password`, or the pair. As an object, it has keys of its own.
    const isKeyed = this.isSecretKey(key) || (key === 'auth' && (typeof value === 'string' || Array.isArray(value)));
    const isBound = !!inError && BOUND_VALUES.has(key) && Array.isArray(value);
    if (isBound) (this.bound ??= []).push(value);
    if (isKeyed || isBound) this.hasHidden = true;
    return isKeyed || isBound;
  }

  hideInText(text: string, errorKey?: string): string {
    if (errorKey !== undefined) {
      this.hasError = true;
      if (isStatement(errorKey, text)) text = hideLiterals(text, (literal) => this.maskBound(literal));
    }
    if (this.hideKnown) text = this.hideKnown(text, errorKey !== undefined);
    return hideInText(text, this.isSecretKey, () => this.mask());
  }

  hideInMessage(message: string): string {
    if (this.hideKnown) message = this.hideKnown(message, false);
    // Every message passes here, and few hold a URL.
    return message.includes('://') ? this.hideInUrls(message) : message;
  }

  private hideInUrls(message: string): string {
    return hideInUrls(message, this.isSecretKey, () => this.mask());
  }

  private maskBound(literal: string): string {
    (this.bound ??= []).push(literal);
    return this.mask();
  }

  private mask(): string {
    this.hasHidden = true;
    return REDACTED;
  }
}

/** Applies the option `redact`. */
export class Redaction {
  readonly #isSecretKey: IsSecret | undefined;

  constructor(
    redact: readonly string[] | false = [],
    private readonly host: { readonly configured?: ConfiguredSecrets } = {},
  ) {
    this.#isSecretKey = redact === false ? undefined : secretKeys(redact);
  }

  isSecret(key: string, value?: unknown): boolean {
    return !!this.#isSecretKey && new Attempt(this.#isSecretKey).isSecret(key, value);
  }

  /**
   * Renders `subject` without its secrets. A secret that is hidden in one place, or is in the configuration, is also
   * hidden wherever else the result would quote it. Most lines hold no secret, and are rendered only once.
   */
  apply<Subject>(subject: Subject, render: Render<Subject>): string {
    const isSecretKey = this.#isSecretKey;
    if (!isSecretKey) return render(subject, NONE);

    const first = new Attempt(isSecretKey);
    const text = render(subject, first);
    const { configured } = this.host;
    const mayQuoteConfigured = configured?.mayBeIn(text, first.hasError);
    if (!first.hasHidden && !mayQuoteConfigured) return text;

    const own = first.hasHidden ? textsIn(subject, isSecretKey).secrets : [];
    // An error may cut or escape what it quotes. Elsewhere a plain search tells whether the work is needed.
    if (!first.hasError && !mayQuoteConfigured && !mayQuote(text, own)) return text;

    return render(subject, new Attempt(isSecretKey, hiderFor([...own, ...(configured?.all ?? [])], first.bound)));
  }
}

/** A statement's values may be anything, so they are hidden only in errors. */
function hiderFor(secrets: string[], bound: unknown[] | undefined): (text: string, inError: boolean) => string {
  const hide = hiderOf({ secrets }, REDACTED);
  if (!bound) return hide;
  const hideInError = hiderOf({ secrets: [...secrets, ...textsIn(bound, () => false).values] }, REDACTED);
  return (text, inError) => (inError ? hideInError : hide)(text);
}

/** Letters and digits look the same however a line escapes its text. */
const mayQuote = (text: string, secrets: string[]): boolean =>
  secrets.some((secret) => text.includes(/\w{1,8}/.exec(secret)?.[0] ?? ''));
