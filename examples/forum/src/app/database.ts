import type { Driver, Values } from './driver.js';
import type { Transaction } from './transaction.js';

export type User = { id: number; name: string };
export type Account = User & { passwordHash: string };
export type Post = { id: number; author: string; text: string; postedAt: number };
type StoredSession = { tokenHash: string; userId: number; expiresAt: number };

/**
 * The forum's statements, in SQL that SQLite and PostgreSQL share. `transaction` must be that of the request in hand.
 * Secrets travel under a key, where a tracer can hide them.
 */
export class Database implements AsyncDisposable {
  constructor(
    private readonly driver: Driver,
    private readonly transaction: Transaction,
  ) {}

  /** Returns `undefined` if the name is taken. */
  async addUser({ name, passwordHash }: Omit<Account, 'id'>): Promise<User | undefined> {
    const insert = 'INSERT INTO users (name, "passwordHash") VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING id, name';
    return (await this.#write<User>(insert, [name, passwordHash]))[0];
  }

  async findAccount(name: string): Promise<Account | undefined> {
    const select = 'SELECT id, name, "passwordHash" FROM users WHERE lower(name) = lower($1)';
    return (await this.#read<Account>(select, [name]))[0];
  }

  async addSession({ tokenHash, userId, expiresAt }: StoredSession): Promise<void> {
    await this.#write('DELETE FROM sessions WHERE "expiresAt" <= $1', [Date.now()]);
    await this.#write('INSERT INTO sessions VALUES ($1, $2, $3)', [tokenHash, userId, expiresAt]);
  }

  async findSessionUser({ tokenHash }: Pick<StoredSession, 'tokenHash'>): Promise<User | undefined> {
    const select = `
      SELECT id, name FROM sessions JOIN users ON id = "userId" WHERE "tokenHash" = $1 AND "expiresAt" > $2`;
    return (await this.#read<User>(select, [tokenHash, Date.now()]))[0];
  }

  async removeSession({ tokenHash }: Pick<StoredSession, 'tokenHash'>): Promise<void> {
    await this.#write('DELETE FROM sessions WHERE "tokenHash" = $1', [tokenHash]);
  }

  /** Records that a form was submitted. Returns `false` if it had been before. */
  async addSubmission(id: string): Promise<boolean> {
    return (
      (await this.#write('INSERT INTO submissions VALUES ($1) ON CONFLICT DO NOTHING RETURNING id', [id])).length > 0
    );
  }

  async addPost(author: User, text: string): Promise<void> {
    await this.#write('INSERT INTO posts ("userId", text, "postedAt") VALUES ($1, $2, $3)', [
      author.id,
      text,
      Date.now(),
    ]);
  }

  /** The newest `limit` posts with an id below `before`, newest first. */
  listPosts(limit: number, before = Number.MAX_SAFE_INTEGER): Promise<Post[]> {
    const select = `
      SELECT posts.id, name AS author, text, "postedAt" FROM posts JOIN users ON users.id = "userId"
      WHERE posts.id < $1 ORDER BY posts.id DESC LIMIT $2`;
    return this.#read(select, [before, limit]);
  }

  /** Rejects unless the posts can be read. */
  async check(): Promise<void> {
    const connection = await this.driver.connect();
    await connection.query('SELECT id FROM posts LIMIT 1').finally(() => connection.release());
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.driver[Symbol.asyncDispose]();
  }

  #read<Row>(statement: string, values: Values): Promise<Row[]> {
    return this.transaction.read(this.driver, statement, values);
  }

  #write<Row>(statement: string, values: Values): Promise<Row[]> {
    return this.transaction.write(this.driver, statement, values);
  }
}
