import { type Container, token } from '@needle/core';
import type { Handler } from 'needle-example-jobs';

/** The tags under which a feature offers handlers, one for each queue. */
export const Urgent = token<Handler>('Urgent');
export const Bulk = token<Handler>('Bulk');

// Each feature has a private `client`, and exports nothing.

export const accounts = {
  publicServices: [] as const,
  registerServices: (container: Container) =>
    container
      .register('client', () => ({ send: (to: unknown, text: string) => `${text}, ${String(to)}` }))
      .register('welcome', ({ client }) => ({ type: 'welcome', run: (to) => client.send(to, 'Welcome') }), {
        tags: [Urgent],
      })
      .register('digest', ({ client }) => ({ type: 'digest', run: (to) => client.send(to, 'Your week') }), {
        tags: [Bulk],
      }),
};

export const billing = {
  publicServices: [] as const,
  registerServices: (container: Container) =>
    container
      .register('client', () => ({ charge: async (cents: unknown) => `Charged ${String(cents)} cents` }))
      .register('charge', ({ client }) => ({ type: 'charge', run: client.charge }), { tags: [Urgent, Bulk] }),
};
