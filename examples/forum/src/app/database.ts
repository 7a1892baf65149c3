import type { Driver, Values } from './driver.js';
import type { Transaction } from './transaction.js';

export type User = { id: number; name: string };
export type Account = User & { passwordHash: string };
export type Post = { id: number; author: string; text: string; postedAt: number };
/** `posts` are the newest of its `count`. */
export type Digest = { madeAt: number; count: number; posts: Post[] };
type StoredSession = { tokenHash: string; userId: number; expiresAt: number };

const POSTS = 'SELECT posts.id, name AS author, text, "postedAt" FROM posts JOIN users ON users.id = "userId"';
// PostgreSQL may commit posts out of the order of their ids, so "after the last digest's newest" would miss some.
const UNDIGESTED = 'FROM posts WHERE NOT EXISTS (SELECT 1 FROM digested WHERE "postId" = posts.id)';

/**
 * The forum's statements, in SQL that SQLite and PostgreSQL share. `transaction` must be that of the present request or job.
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
    return this.#read(`${POSTS} WHERE posts.id < $1 ORDER BY posts.id DESC LIMIT $2`, [before, limit]);
  }

  async hasUndigestedPosts(): Promise<boolean> {
    return (await this.#read(`SELECT id ${UNDIGESTED} LIMIT 1`, [])).length > 0;
  }

  /** Adds an empty digest, and returns its id. */
  async addDigest(): Promise<number> {
    return (
      await this.#write<{ id: number }>('INSERT INTO digests ("madeAt") VALUES ($1) RETURNING id', [Date.now()])
    )[0]!.id;
  }

  /** Puts the posts that are in no digest into this one, and returns their number. */
  async fillDigest(id: number): Promise<number> {
    const insert = `INSERT INTO digested SELECT id, CAST($1 AS BIGINT) ${UNDIGESTED} ON CONFLICT DO NOTHING RETURNING 1`;
    return (await this.#write(insert, [id])).length;
  }

  async findLatestDigest(limit: number): Promise<Digest | undefined> {
    const latest = `
      SELECT id, "madeAt", count(*) AS count FROM digests JOIN digested ON "digestId" = id
      GROUP BY id ORDER BY id DESC LIMIT 1`;
    const [digest] = await this.#read<Omit<Digest, 'posts'> & { id: number }>(latest, []);
    const posts = `${POSTS} JOIN digested ON "postId" = posts.id WHERE "digestId" = $1 ORDER BY posts.id DESC LIMIT $2`;
    return digest && { ...digest, posts: await this.#read(posts, [digest.id, limit]) };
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
