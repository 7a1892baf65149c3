import { setTimeout } from 'node:timers/promises';
import { startPostgres } from '@needle/servers';
import pg from 'pg';

/** A PostgreSQL server of its own. Each tenant has a schema, and two logins so that its password can be rotated. */
export class Database {
  #server;
  #admin;

  static async start() {
    const database = new Database();
    database.#server = await startPostgres();
    await database.#server.sql('ALTER ROLE app SUPERUSER');
    database.#admin = new pg.Client(database.#server.url);
    await database.#admin.connect();
    return database;
  }

  async create(id) {
    await this.#admin.query(`
      CREATE ROLE ${id};
      CREATE SCHEMA AUTHORIZATION ${id} CREATE TABLE notes (id serial PRIMARY KEY, text text NOT NULL);
      CREATE ROLE ${id}_blue LOGIN IN ROLE ${id};
      CREATE ROLE ${id}_green LOGIN IN ROLE ${id};
      ALTER ROLE ${id}_blue SET search_path = ${id};
      ALTER ROLE ${id}_green SET search_path = ${id}`);
    return this.setPassword(`${id}_blue`, 'first');
  }

  /** Returns a tenant's settings for this login. */
  async setPassword(login, password) {
    await this.#admin.query(`ALTER ROLE ${login} PASSWORD '${password}'`);
    return this.settingsFor(login, password);
  }

  settingsFor(username, password) {
    return { url: Object.assign(new URL(this.#server.url), { username, password }).href };
  }

  async countNotes(id) {
    return Number((await this.#admin.query(`SELECT count(*) FROM ${id}.notes`)).rows[0].count);
  }

  /** The server's process ids of the connections whose login begins with `prefix`. */
  async connections(prefix = '') {
    const query = `SELECT pid FROM pg_stat_activity WHERE starts_with(usename, $1) AND usename ~ '_(blue|green)$'`;
    return (await this.#admin.query(query, [prefix])).rows.map(({ pid }) => pid);
  }

  /** How many of them are left after a wait. It is shorter than the 10 s after which pg closes an idle one by itself. */
  async connectionsLeft(prefix) {
    for (const deadline = Date.now() + 7000; ; await setTimeout(20)) {
      const { length } = await this.connections(prefix);
      if (length === 0 || Date.now() > deadline) return length;
    }
  }

  async stop() {
    await this.#admin.end();
    await this.#server.stop();
  }
}
