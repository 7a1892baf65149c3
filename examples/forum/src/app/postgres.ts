import type { Connection, Driver, Values } from './driver.js';
import type { Logger } from './logger.js';

/** What the forum needs of a pool. That of `pg` fits. */
export interface Pool {
  connect(): Promise<{ query(statement: string, values?: Values): Promise<{ rows: unknown[] }>; release(): void }>;
  query(script: string): Promise<unknown>;
  end(): Promise<void>;
}

// The lock keeps two forums that start together from both creating the tables. `CREATE INDEX IF NOT EXISTS` would not
// do as the test: it waits for running transactions, and holds up new ones, even when the index exists.
const SCHEMA = `
  DO $$ BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('forum schema'));
    IF to_regclass('posts') IS NULL THEN
      CREATE TABLE users (
        id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, name TEXT NOT NULL, "passwordHash" TEXT NOT NULL);
      CREATE UNIQUE INDEX users_by_name ON users (lower(name));
      CREATE TABLE sessions (
        "tokenHash" TEXT PRIMARY KEY, "userId" BIGINT NOT NULL REFERENCES users, "expiresAt" BIGINT NOT NULL);
      CREATE TABLE posts (
        id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        "userId" BIGINT NOT NULL REFERENCES users, text TEXT NOT NULL, "postedAt" BIGINT NOT NULL);
    END IF;
    CREATE TABLE IF NOT EXISTS submissions (id TEXT PRIMARY KEY);
    CREATE TABLE IF NOT EXISTS digests (id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, "madeAt" BIGINT NOT NULL);
    CREATE TABLE IF NOT EXISTS digested (
      "postId" BIGINT PRIMARY KEY REFERENCES posts, "digestId" BIGINT NOT NULL REFERENCES digests);
  END $$
`;

/** A pool of connections to PostgreSQL. It connects, and creates the tables if need be, when it is first used. */
export class Postgres implements Driver {
  #hasTables = false;

  /** Takes the pool over. */
  constructor(
    private readonly pool: Pool,
    private readonly log: Logger,
  ) {
    log.info('opened on PostgreSQL');
  }

  async connect(): Promise<Connection> {
    if (!this.#hasTables) await this.pool.query(SCHEMA);
    this.#hasTables = true;
    const client = await this.pool.connect();
    return {
      query: async (statement, values) => (await client.query(statement, values)).rows,
      release: () => client.release(),
    };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.pool.end();
    this.log.info('closed');
  }
}
