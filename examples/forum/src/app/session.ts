import type { IncomingMessage } from 'node:http';
import { type Authenticator, type Credentials, type Ticket, TICKET_SECONDS } from './authenticator.js';
import type { User } from './database.js';

const cookie = (token: string, seconds: number): string =>
  `forum=${token}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Lax`;

/** Who is behind one request. Signing up, in or out returns the `Set-Cookie` header for the reply. */
export class Session {
  #ticket: Ticket | undefined;
  #user: Promise<User | undefined> | undefined;

  constructor(
    request: Pick<IncomingMessage, 'headers'>,
    private readonly authenticator: Authenticator,
  ) {
    const token = request.headers.cookie?.match(/(?:^|;\s*)forum=([\w-]+)/)?.[1];
    this.#ticket = token ? { token } : undefined;
  }

  async user(): Promise<User | undefined> {
    return this.#ticket && (this.#user ??= this.authenticator.identify(this.#ticket));
  }

  async signUp(credentials: Credentials): Promise<string> {
    return this.#switchTo(await this.authenticator.signUp(credentials));
  }

  async signIn(credentials: Credentials): Promise<string> {
    return this.#switchTo(await this.authenticator.signIn(credentials));
  }

  signOut(): Promise<string> {
    return this.#switchTo(undefined);
  }

  async #switchTo(ticket: Ticket | undefined): Promise<string> {
    if (this.#ticket) await this.authenticator.signOut(this.#ticket);
    [this.#ticket, this.#user] = [ticket, undefined];
    return ticket ? cookie(ticket.token, TICKET_SECONDS) : cookie('', 0);
  }
}
