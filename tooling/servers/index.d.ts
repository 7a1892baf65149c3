/** A server on 127.0.0.1. It is killed if the process exits before `stop` is called. */
export interface Server {
  readonly port: number;
  /** With the password that the server was started with. */
  readonly url: string;
  stop(): Promise<void>;
}

export interface Postgres extends Server {
  /** Runs SQL as the administrator, who needs no password. Gives the rows as lines, with `|` between columns. */
  sql(text: string, database?: string): Promise<string>;
}

/** A loopback port that nothing listens on. */
export function freePort(): Promise<number>;

/** A loopback port that refuses connections, and that no other process can take until it is released. */
export function closedPort(): Promise<{ readonly port: number; release(): Promise<void> }>;

export function hasMongo(): boolean;
export function hasPostgres(): boolean;
export function hasRedis(): boolean;

/** Starts an empty server. The role `app` owns the database `app`, and logs in with a password (SCRAM). */
export function startPostgres(options?: { port?: number; password?: string }): Promise<Postgres>;

/** Starts an empty MongoDB with no login. It is a replica set of one, so it has transactions. */
export function startMongo(options?: { port?: number }): Promise<Server>;

/** Starts a server. With a `folder`, it keeps its data there when it is stopped. `args` go to `redis-server`. */
export function startRedis(options?: {
  port?: number;
  password?: string;
  folder?: string;
  args?: readonly string[];
}): Promise<Server>;

/** Redis servers that work as one. A client starts from `port`, and `ports` are those that hold data. */
export interface RedisGroup {
  readonly port: number;
  readonly ports: readonly number[];
  stop(): Promise<void>;
}

/** Starts a cluster of three masters. It needs Redis 7. */
export function startRedisCluster(): Promise<RedisGroup>;

/** Starts a master, its replica, and a sentinel that knows them by `name`. */
export function startRedisSentinel(name: string): Promise<RedisGroup>;

/** Sends one command with `redis-cli`, and gives the answer as lines. */
export function askRedis(port: number, ...command: (string | number)[]): Promise<string>;

/** Starts MariaDB, for MySQL's clients. It has no database yet, and takes any login. */
export function startMariaDb(): Promise<{ readonly port: number; stop(): Promise<void> }>;
