// A Cloudflare Worker for workerd-builds.test.js. `/abandon/WAY` begins some work, and answers without waiting for it.
import { createRegistry, ready } from '@needle/core';
import { lifecycles, threadPerFetch } from '@needle/pipeline';

const { scheduler } = globalThis;
let builds = 0;
const slow = () => scheduler.wait(50).then(() => ++builds);

const registry = createRegistry()
  .use(lifecycles())
  .registerAsync('single', slow)
  .registerAsync('keyed', slow, { model: 'multiton' })
  .registerAsync('second', slow)
  .register('both', (c) => c.single && c.second)
  .registerAsync('flaky', async () => ((await slow()) === 1 ? Promise.reject(new Error('First')) : builds))
  .register('checked', () => ({}), { eager: true, healthCheck: slow });

const WAYS = {
  singleton: () => registry.resolve('single'),
  multiton: () => registry.resolve('keyed', 'a'),
  chain: () => ready(registry, 'both'),
  failure: () => registry.resolve('flaky').catch(() => registry.resolve('flaky')),
  start: () => registry.start().then(() => 'started'),
};

async function answer({ url }) {
  const [, verb, way] = new URL(url).pathname.split('/');
  const work = WAYS[way]().then((result) => (console.log(`${verb}: ${result}`), result));
  return new Response(verb === 'await' ? await work : 'left');
}

const threaded = threadPerFetch(registry, answer);

export default {
  fetch(request, env, ctx) {
    if (request.url.endsWith('?bare')) return answer(request);
    return threaded(request, env, ctx);
  },
};
