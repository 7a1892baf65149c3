import type { Pool } from 'pg';

export class Clock {
  readonly #pool: Pool;

  constructor(pool: Pool) {
    this.#pool = pool;
  }

  async read(): Promise<string> {
    const { rows } = await this.#pool.query('select localtime(0) as time, pg_backend_pid() as connection');
    return `It is ${rows[0].time} on connection ${rows[0].connection}`;
  }
}
