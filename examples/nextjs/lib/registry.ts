import { createRegistry } from '@needle/core';
import { sharedRegistry } from '@needle/refresh';
import { cookies } from 'next/headers';
import { redirect, unstable_rethrow } from 'next/navigation';
import { Pool } from 'pg';
import { Clock } from './clock';
import { Visit } from './visit';

/** Whether Next.js threw this on purpose, as `redirect()` and `notFound()` do. */
function isFromNext(error: unknown): boolean {
  try {
    unstable_rethrow(error);
    return false;
  } catch {
    return true;
  }
}

export const registry = await sharedRegistry(
  createRegistry({ name: 'shop', passThrough: isFromNext }),
  (container) =>
    container
      .register('database', () => ({ connectionString: process.env.DATABASE_URL, idleTimeoutMillis: 0 }))
      .register('pool', (c) => new Pool(c.database), { dispose: (pool) => pool.end() })
      .register('clock', (c) => new Clock(c.pool))
      .register('visit', () => new Visit(), { model: 'scoped' })
      .registerAsync('user', async () => (await cookies()).get('user')?.value ?? redirect('/login'), {
        model: 'scoped',
      }),
  { keep: ['pool'] },
);
