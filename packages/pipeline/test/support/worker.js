// A Cloudflare Worker for workerd.test.js. With `?bare` a request is answered without a thread, for comparison.
import { createRegistry, onDispose, scopeValue } from '@needle/core';
import { keepThread, lifecycles, outcomeOf, threadPerFetch } from '@needle/pipeline';

const { FixedLengthStream, IdentityTransformStream, WebSocketPair, scheduler } = globalThis;
const TEXT = 'needle '.repeat(3000);
const encode = (text) => new TextEncoder().encode(text);
const gzipped = () => new Response(TEXT).body.pipeThrough(new CompressionStream('gzip'));
const GZIP = { 'content-type': 'text/plain', 'content-encoding': 'gzip' };

function openSession(c) {
  onDispose(c, async () => {
    await scheduler.wait(20);
    console.log(`closed ${c.id}: ${outcomeOf(c).ok}`);
  });
  return { id: c.id };
}

const registry = createRegistry()
  .use(lifecycles())
  .register('id', scopeValue())
  .register('session', openSession, { model: 'threaded' });

/** Writes the pieces to a transform stream with a pause before each, and returns its other end. */
function writeSlowly({ readable, writable }, pieces) {
  void (async () => {
    const writer = writable.getWriter();
    for (const piece of pieces) await scheduler.wait(5).then(() => writer.write(encode(piece)));
    await writer.close();
  })().catch(() => {});
  return readable;
}

function* forEver() {
  for (;;) yield TEXT;
}

const ROUTES = {
  text: () => new Response(TEXT),
  json: () => Response.json({ text: TEXT }),
  empty: () => new Response(null, { status: 204 }),
  'to-compress': () => new Response(TEXT, { headers: GZIP }),
  compressed: async () => new Response(await new Response(gzipped()).bytes(), { headers: GZIP, encodeBody: 'manual' }),
  'compressed-stream': () => new Response(gzipped(), { headers: GZIP, encodeBody: 'manual' }),
  'fixed-length': () => new Response(writeSlowly(new FixedLengthStream(6), ['one', 'two'])),
  'unknown-length': () => new Response(writeSlowly(new IdentityTransformStream(), ['one', 'two'])),
  proxied: ({ origin }) => fetch(`${origin}/fixed-length?bare`),
  'proxied-compressed': ({ origin }) => fetch(`${origin}/compressed?bare`),
  endless: () => new Response(writeSlowly(new TransformStream(), forEver())),
  'endless-fixed': () => new Response(writeSlowly(new FixedLengthStream(1e12), forEver())),
  throws: () => Promise.reject(new Error('Halfway')),
  kept() {
    void keepThread(registry, () => scheduler.wait(20).then(() => console.log(`kept ${registry.session.id}`)));
    return new Response('accepted');
  },
  socket() {
    const [webSocket, own] = Object.values(new WebSocketPair());
    own.accept();
    return new Response(null, { status: 101, webSocket });
  },
};

function answer(request) {
  const url = new URL(request.url);
  return ROUTES[url.pathname.slice(1)](url);
}

const threaded = threadPerFetch(
  registry,
  (request) => registry.session && answer(request),
  ({ url }) => ({ id: new URL(url).pathname.slice(1) }),
);

export default {
  async fetch(request, env, ctx) {
    if (request.url.endsWith('?bare')) return answer(request);
    if (!request.url.endsWith('/run-thread')) return threaded(request, env, ctx);
    const run = (id) => registry.runThread(() => scheduler.wait(1).then(() => registry.session.id), { id });
    return new Response(
      await Promise.all(['a', 'b'].map(run))
        .then(String)
        .catch(({ message }) => message),
    );
  },
};
