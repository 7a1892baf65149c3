import type { Connection, Driver, Values } from './driver.js';

/**
 * The statements of one request or job. After `begin`, the first write opens the transaction, so a request holds no
 * connection while it only reads or checks a password. Any other statement stands alone.
 */
export class Transaction {
  #hasBegun = false;
  #connection: Promise<Connection> | undefined;

  /** Whether it has begun and not ended. */
  get isOpen(): boolean {
    return this.#hasBegun;
  }

  begin(): void {
    this.#hasBegun = true;
  }

  /** Rejects if the writes were not stored. */
  async commit(): Promise<void> {
    const connection = await this.#end();
    try {
      await connection?.query('COMMIT');
    } catch (error) {
      // SQLite keeps a transaction open after a failed commit.
      await rollBack(connection);
      throw error;
    } finally {
      connection?.release();
    }
  }

  async rollBack(): Promise<void> {
    const connection = await this.#end()?.catch(() => undefined);
    await rollBack(connection);
    connection?.release();
  }

  /** Commits what `work` wrote before it resolves, or rolls that back if `work` throws. */
  async run<T>(work: () => T | Promise<T>): Promise<T> {
    this.begin();
    try {
      const result = await work();
      await this.commit();
      return result;
    } finally {
      await this.rollBack();
    }
  }

  async read<Row>(driver: Driver, statement: string, values: Values): Promise<Row[]> {
    const held = this.#connection;
    const connection = await (held ?? driver.connect());
    try {
      return (await connection.query(statement, values)) as Row[];
    } finally {
      if (!held) connection.release();
    }
  }

  write<Row>(driver: Driver, statement: string, values: Values): Promise<Row[]> {
    if (this.#hasBegun) this.#connection ??= open(driver);
    return this.read(driver, statement, values);
  }

  #end(): Promise<Connection> | undefined {
    const connection = this.#connection;
    [this.#hasBegun, this.#connection] = [false, undefined];
    return connection;
  }
}

/** A connection that is lost cannot roll back, and need not: the server has. */
const rollBack = async (connection: Connection | undefined): Promise<unknown> =>
  connection?.query('ROLLBACK').catch(() => {});

async function open(driver: Driver): Promise<Connection> {
  const connection = await driver.connect();
  try {
    await connection.query('BEGIN');
    return connection;
  } catch (error) {
    connection.release();
    throw error;
  }
}
