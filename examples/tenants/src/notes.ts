import type { Pool } from 'pg';

/** One tenant's notes. The class does not know that there are other tenants. */
export class Notes {
  constructor(private readonly pool: Pool) {}

  async add(text: string): Promise<void> {
    await this.pool.query('INSERT INTO notes (text) VALUES ($1)', [text]);
  }

  async latest(): Promise<string[]> {
    const { rows } = await this.pool.query<{ text: string }>('SELECT text FROM notes ORDER BY id DESC LIMIT 10');
    return rows.map(({ text }) => text);
  }
}
