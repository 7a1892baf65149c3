import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import type { Connection, Driver } from './driver.js';
import type { Logger } from './logger.js';
import { claimDatabase } from './sqlite-recovery.js';

export interface SqliteSettings {
  file: string;
  /** The size of this connection's page cache. */
  cacheKiB: number;
}

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS users (id INTEGER PRIMARY KEY, name TEXT NOT NULL, passwordHash TEXT NOT NULL);
  CREATE UNIQUE INDEX IF NOT EXISTS users_by_name ON users (lower(name));
  CREATE TABLE IF NOT EXISTS sessions (
    tokenHash TEXT PRIMARY KEY, userId INTEGER NOT NULL REFERENCES users, expiresAt INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS posts (
    id INTEGER PRIMARY KEY, userId INTEGER NOT NULL REFERENCES users, text TEXT NOT NULL, postedAt INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS submissions (id TEXT PRIMARY KEY);
  CREATE TABLE IF NOT EXISTS digests (id INTEGER PRIMARY KEY, madeAt INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS digested (
    postId INTEGER PRIMARY KEY REFERENCES posts, digestId INTEGER NOT NULL REFERENCES digests);
`;

// SQLite waits for a lock by blocking the process, and so would wait for ever for one that this process holds. An old
// and a new connection share the file after a reload, so all connections take turns.
let lastTurn = Promise.resolve();

/** Resolves when the earlier turns have ended, to the function that ends this one. */
function takeTurn(): Promise<() => void> {
  return new Promise((begin) => {
    lastTurn = lastTurn.then(() => new Promise<void>((end) => begin(end)));
  });
}

/** One connection to an SQLite file, lent to one user at a time. */
export class Sqlite implements Driver {
  private constructor(
    private readonly sql: sqlite.Database,
    private readonly endClaim: () => void,
    private readonly log: Logger,
  ) {}

  /** Opens the file, and creates it and its tables if need be. */
  static async open({ file, cacheKiB }: SqliteSettings, log: Logger): Promise<Sqlite> {
    const endTurn = await takeTurn();
    let sql: sqlite.Database | undefined;
    let endClaim: (() => void) | undefined;
    try {
      await mkdir(dirname(file), { recursive: true });
      endClaim = claimDatabase(file);
      sql = new sqlite.Database(file);
      sql.exec(`PRAGMA cache_size = ${-cacheKiB}; ${SCHEMA}`);
    } catch (cause) {
      sql?.close();
      endClaim?.();
      throw new Error(`Cannot open ${file}: ${(cause as Error).message}`, { cause });
    } finally {
      endTurn();
    }
    log.info(`opened with a cache of ${cacheKiB} KiB`);
    return new Sqlite(sql, endClaim, log);
  }

  async connect(): Promise<Connection> {
    return { query: async (statement, values) => this.sql.all(statement, values), release: await takeTurn() };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const endTurn = await takeTurn();
    try {
      this.sql.close();
      this.endClaim();
    } finally {
      endTurn();
    }
    this.log.info('closed');
  }
}
