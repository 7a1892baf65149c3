import { absent, createRegistry, scopeValue } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { liveConfig, refresh, type RefreshOptions } from '@needle/refresh';
import { fileSource } from '@needle/refresh/node';
import pg from 'pg';
import { z } from 'zod';
import { Notes } from './notes.js';

const schema = z.strictObject({
  port: z.int().min(0).max(65_535),
  tenants: z.record(z.string(), z.strictObject({ url: z.url({ protocol: /^postgres(ql)?$/ }) })),
});

/** The services of a program whose tenants are listed in `file`. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the chain is the type
export const createServices = (file: string, options: RefreshOptions) =>
  createRegistry({ strict: true })
    .use(lifecycles())
    .use(refresh({ timeout: 10_000, ...options }))
    .use(liveConfig('config', fileSource(file), { schema }))
    .register(
      'pool',
      (c, _point, id: string) => {
        const { tenants } = c.config;
        // The id comes from a request, so it may be "constructor".
        if (!Object.hasOwn(tenants, id)) throw absent('No such tenant is configured.');
        const pool = new pg.Pool({ connectionString: tenants[id]!.url, max: 3, connectionTimeoutMillis: 5000 });
        // With no listener, an idle connection that drops ends the process.
        return pool.on('error', (error) => console.warn(`${id}: ${error.message}`));
      },
      { model: 'multiton', healthCheck: (pool) => pool.query('SELECT 1'), dispose: (pool) => pool.end() },
    )
    .register('tenant', scopeValue<string>())
    .register('notes', (c) => new Notes(c.get('pool', c.tenant)), { model: 'threaded' });

export type Services = ReturnType<typeof createServices>;
