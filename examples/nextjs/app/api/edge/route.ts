import { createRegistry, scopeValue } from '@needle/core';
import { lifecycles, threadPerFetch } from '@needle/pipeline';
import { after } from 'next/server';

export const runtime = 'edge';

const registry = createRegistry()
  .use(lifecycles())
  .register('visitor', scopeValue<string>())
  .register('greeting', (c) => `Hello, ${c.visitor}`, {
    model: 'threaded',
    dispose: (greeting) => console.log(`Said "${greeting}"`),
  });

export const GET = threadPerFetch(
  registry,
  () => new Response(registry.greeting),
  ({ url }) => ({ visitor: new URL(url).searchParams.get('name') ?? 'guest' }),
  { waitUntil: after },
);
