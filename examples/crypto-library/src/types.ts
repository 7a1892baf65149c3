/** Hashes passwords for storage. */
export interface Passwords {
  /** Gives a salted hash, as text. */
  hash(password: string): Promise<string>;
  /** Whether `hash` was made from `password`. Rejects if it is not a hash of this library's. */
  verify(password: string, hash: string): Promise<boolean>;
}

/** Makes secrets that cannot be guessed. */
export interface Tokens {
  /** Gives 256 random bits, as text that is safe in a cookie or a URL. */
  create(): string;
}

/** What this library adds to a container. */
export interface CryptoServices {
  crypto: { readonly '~namespace': { passwords: Passwords; tokens: Tokens } };
}

/** The part of a container that this library uses. */
export interface Registrar {
  register(name: string, factory: () => unknown): unknown;
  namespace(name: string, fill: (namespace: Registrar) => void): unknown;
}
