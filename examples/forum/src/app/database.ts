import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import type { Logger } from './logger.js';

export type User = { id: number; name: string };
export type Account = User & { passwordHash: string };
export type Post = { id: number; author: string; text: string; postedAt: number };

export interface DatabaseSettings {
  file: string;
  /** The size of this connection's page cache. */
  cacheKiB: number;
}

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS users (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE COLLATE NOCASE, passwordHash TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS sessions (
    tokenHash TEXT PRIMARY KEY, userId INTEGER NOT NULL REFERENCES users, expiresAt INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS posts (
    id INTEGER PRIMARY KEY, userId INTEGER NOT NULL REFERENCES users, text TEXT NOT NULL, postedAt INTEGER NOT NULL);
`;

/**
 * One connection to an SQLite file. Each statement is synchronous and lets go of its lock before it returns, so two
 * connections in one process never wait for each other. Secrets travel under a key, where a tracer can hide them.
 */
export class Database implements Disposable {
  readonly #sql: sqlite.Database;
  readonly #log: Logger;

  private constructor(sql: sqlite.Database, log: Logger) {
    this.#sql = sql;
    this.#log = log;
  }

  /** Opens the file, and creates it and its tables if need be. */
  static async open({ file, cacheKiB }: DatabaseSettings, log: Logger): Promise<Database> {
    let sql: sqlite.Database | undefined;
    try {
      await mkdir(dirname(file), { recursive: true });
      sql = new sqlite.Database(file);
      sql.exec(`PRAGMA cache_size = ${-cacheKiB}; ${SCHEMA}`);
    } catch (cause) {
      sql?.close();
      throw new Error(`Cannot open ${file}: ${(cause as Error).message}`, { cause });
    }
    log.info(`opened with a cache of ${cacheKiB} KiB`);
    return new Database(sql, log);
  }

  /** Gives `undefined` if the name is taken. */
  addUser({ name, passwordHash }: Omit<Account, 'id'>): User | undefined {
    const insert = 'INSERT INTO users (name, passwordHash) VALUES (?, ?) ON CONFLICT DO NOTHING';
    const { changes, lastInsertRowid } = this.#sql.run(insert, [name, passwordHash]);
    return changes ? { id: Number(lastInsertRowid), name } : undefined;
  }

  findAccount(name: string): Account | undefined {
    return this.#sql.all('SELECT id, name, passwordHash FROM users WHERE name = ?', name)[0] as Account | undefined;
  }

  addSession({ tokenHash, userId, expiresAt }: { tokenHash: string; userId: number; expiresAt: number }): void {
    this.#sql.run('DELETE FROM sessions WHERE expiresAt <= ?', Date.now());
    this.#sql.run('INSERT INTO sessions VALUES (?, ?, ?)', [tokenHash, userId, expiresAt]);
  }

  findSessionUser({ tokenHash }: { tokenHash: string }): User | undefined {
    const select = 'SELECT id, name FROM sessions JOIN users ON id = userId WHERE tokenHash = ? AND expiresAt > ?';
    return this.#sql.all(select, [tokenHash, Date.now()])[0] as User | undefined;
  }

  removeSession({ tokenHash }: { tokenHash: string }): void {
    this.#sql.run('DELETE FROM sessions WHERE tokenHash = ?', tokenHash);
  }

  addPost(author: User, text: string): void {
    this.#sql.run('INSERT INTO posts (userId, text, postedAt) VALUES (?, ?, ?)', [author.id, text, Date.now()]);
  }

  /** The newest `limit` posts with an id below `before`, newest first. */
  listPosts(limit: number, before = Number.MAX_SAFE_INTEGER): Post[] {
    const select = `
      SELECT posts.id, name AS author, text, postedAt FROM posts JOIN users ON users.id = userId
      WHERE posts.id < ? ORDER BY posts.id DESC LIMIT ?`;
    return this.#sql.all(select, [before, limit]) as Post[];
  }

  [Symbol.dispose](): void {
    this.#sql.close();
    this.#log.info('closed');
  }
}
