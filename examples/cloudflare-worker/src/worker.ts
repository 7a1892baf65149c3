import { createRegistry, live, onDispose, scopeValue } from '@needle/core';
import { logging } from '@needle/logging';
import { lifecycles, threadPerFetch } from '@needle/pipeline';
import { env } from 'cloudflare:workers';

async function fetchPrices(): Promise<Map<string, number>> {
  const response = await fetch(`${env.ORIGIN}/prices`, { signal: AbortSignal.timeout(10_000) });
  if (!response.ok) throw new Error(`The prices are unavailable: ${response.status}`);
  return new Map(Object.entries(await response.json<Record<string, number>>()));
}

const registry = createRegistry()
  .use(lifecycles())
  .use(logging({ trace: ['shop'] }))
  .register('user', scopeValue<string>())
  .registerAsync('prices', fetchPrices)
  .register(
    'audit',
    (c) => {
      const entry = { user: c.user, events: [] as string[] };
      onDispose(c, () => fetch(`${env.ORIGIN}/audit`, { method: 'POST', body: JSON.stringify(entry) }));
      return { record: (event: string) => entry.events.push(event) };
    },
    { model: 'threaded' },
  )
  .register('shop', (c) => {
    const { prices } = c;
    const audit = live(c, 'audit');
    return {
      priceOf(item: string) {
        audit.record(`asked for ${item}`);
        return prices.get(item);
      },
    };
  });

async function handle(request: Request): Promise<Response> {
  const prices = await Promise.race([registry.resolve('prices'), scheduler.wait(200)]);
  if (!prices) return new Response('The prices are loading.', { status: 503 });
  const price = registry.shop.priceOf(new URL(request.url).pathname.slice(1));
  return price === undefined ? new Response('No such item.', { status: 404 }) : Response.json({ price });
}

export default {
  fetch: threadPerFetch(registry, handle, ({ headers }) => ({ user: headers.get('x-user') ?? 'guest' })),
};
