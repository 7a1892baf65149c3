import { createHash } from 'node:crypto';
import type { Database, User } from './database.js';
import type { Logger } from './logger.js';
import { Refusal } from './refusal.js';

export interface Passwords {
  hash(password: string): Promise<string>;
  verify(password: string, hash: string): Promise<boolean>;
}

export interface Tokens {
  create(): string;
}

export type Credentials = { name: string; password: string };

/** Proof of having signed in. */
export type Ticket = { token: string };

export const TICKET_SECONDS = 7 * 24 * 60 * 60;

const NAME = /^[\w-]{2,24}$/;

// Only this digest is stored, so a copy of the database signs nobody in.
const digest = (token: string): string => createHash('sha256').update(token).digest('base64url');

/** Turns names and passwords into tickets, and tickets into users. */
export class Authenticator {
  constructor(
    private readonly database: Database,
    private readonly passwords: Passwords,
    private readonly tokens: Tokens,
    private readonly log: Logger,
  ) {}

  async signUp({ name, password }: Credentials): Promise<Ticket> {
    if (!NAME.test(name)) throw new Refusal(422, 'A name is 2 to 24 of A-Z, a-z, 0-9, "_" and "-".');
    if (password.length < 8 || password.length > 200) throw new Refusal(422, 'A password is 8 to 200 characters.');
    const passwordHash = await this.passwords.hash(password);
    const user = await this.database.addUser({ name, passwordHash });
    if (user) {
      this.log.info(`${name} signed up`);
      return this.#admit(user);
    }
    // A double click sends the form twice, and the browser shows only the second answer.
    const account = await this.database.findAccount(name);
    if (account?.name === name && (await this.passwords.verify(password, account.passwordHash)))
      return this.#admit(account);
    throw new Refusal(409, `The name "${name}" is taken.`);
  }

  async signIn({ name, password }: Credentials): Promise<Ticket> {
    // PostgreSQL fails on a NUL in text, so only what could be a name is looked up.
    const account = NAME.test(name) ? await this.database.findAccount(name) : undefined;
    if (account && (await this.passwords.verify(password, account.passwordHash))) return this.#admit(account);
    // An unknown name stays out of the log: it may be a password in the wrong field.
    this.log.warn(`refused a sign-in as ${account?.name ?? 'an unknown user'}`);
    throw new Refusal(403, 'Wrong name or password.');
  }

  signOut({ token }: Ticket): Promise<void> {
    return this.database.removeSession({ tokenHash: digest(token) });
  }

  identify({ token }: Ticket): Promise<User | undefined> {
    return this.database.findSessionUser({ tokenHash: digest(token) });
  }

  async #admit(user: User): Promise<Ticket> {
    const token = this.tokens.create();
    const expiresAt = Date.now() + TICKET_SECONDS * 1000;
    await this.database.addSession({ tokenHash: digest(token), userId: user.id, expiresAt });
    return { token };
  }
}
