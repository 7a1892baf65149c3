import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { createRegistry } from '@needle/core';
import { lifecycles, threadPerFetch } from '@needle/pipeline';
import { startWorker } from '@needle/workerd';
import { expect } from 'chai';
import { gate, rejectionOf, until } from '../../refresh/test/support/waiting.js';

const ENTRY = fileURLToPath(new URL('support/worker.js', import.meta.url));

for (const options of [{ flags: ['nodejs_als'] }, { flags: ['nodejs_compat'], date: '2026-06-01' }]) {
  describe(`threads on workerd with ${options.flags}`, () => {
    let worker;
    before(async () => (worker = await startWorker(ENTRY, options)));
    after(() => worker?.stop());

    const send = (path, headers) =>
      get(`${worker.url}/${path}`, { agent: false, headers: { 'accept-encoding': 'gzip', ...headers } });
    const printed = (line) => until(() => worker.output().includes(line));

    async function ask(path) {
      const [response] = await once(send(path), 'response');
      const { 'content-type': type, 'content-length': length, 'content-encoding': encoding } = response.headers;
      const bytes = await buffer(response);
      return { status: response.statusCode, type, length, encoding, text: `${encoding ? gunzipSync(bytes) : bytes}` };
    }

    it('keep overlapping calls of runThread apart', async () => {
      expect((await ask('run-thread')).text).to.equal('a,b');
    });

    const BODIES = ['text', 'json', 'empty', 'to-compress', 'compressed', 'compressed-stream'];
    for (const route of [...BODIES, 'fixed-length', 'unknown-length', 'proxied']) {
      it(`answer "${route}" as a bare handler does, and then finish an async disposer`, async () => {
        const bare = await ask(`${route}?bare`);
        expect(bare.status).to.be.below(300);
        expect(await ask(route)).to.eql(bare);
        await printed(`closed ${route}: true`);
      });
    }

    it('pass on a compressed body from fetch(), which workerd unpacks when it is read and so loses its length', async () => {
      expect(await ask('proxied-compressed')).to.eql({ ...(await ask('compressed?bare')), length: undefined });
    });

    it('finish the disposer of a handler that throws', async () => {
      expect((await ask('throws')).status).to.equal(500);
      await printed('closed throws: false');
    });

    it('finish kept work after the response', async () => {
      await ask('kept');
      await printed('kept kept\nclosed kept: true');
    });

    for (const route of ['endless', 'endless-fixed']) {
      it(`end when the client leaves the stream "${route}"`, async () => {
        const request = send(route).on('error', () => {});
        const [response] = await once(request, 'response');
        await once(response, 'data');
        request.destroy();
        await printed(`closed ${route}: false`);
      });
    }

    it('pass a WebSocket on', async () => {
      const key = { 'sec-websocket-key': btoa('sixteen letters.'), 'sec-websocket-version': '13' };
      const [, socket] = await once(send('socket', { connection: 'upgrade', upgrade: 'websocket', ...key }), 'upgrade');
      socket.destroy();
      await printed('closed socket: true');
    });
  });
}

describe('threads on workerd with no flag', () => {
  it('name the flag that they need', async () => {
    const worker = await startWorker(ENTRY);
    try {
      expect(await (await fetch(`${worker.url}/run-thread`)).text()).to.match(/need AsyncLocalStorage.*nodejs_als/);
    } finally {
      await worker.stop();
    }
  });
});

describe('the waitUntil option of threadPerFetch', () => {
  const request = new Request('http://localhost');
  let registry, closing, promises;
  const waitUntil = (promise) => promises.push(promise);
  beforeEach(() => {
    [closing, promises] = [gate(), []];
    registry = createRegistry()
      .use(lifecycles())
      .register('session', () => ({}), { model: 'threaded', dispose: () => closing.promise });
  });

  it('takes the place of the context, and gets a promise that resolves after a disposal, even a failed one', async () => {
    const events = [];
    const onError = () => events.push('reported');
    const handle = threadPerFetch(registry, () => registry.session && new Response(), undefined, {
      waitUntil,
      onError,
    });
    await handle(request, {}, { waitUntil: expect.fail });
    const ended = promises[0].then(() => events.push('ended'));
    await new Promise(setImmediate);
    closing.fail(new Error('Stuck'));
    await ended;
    expect([events, promises.length]).to.eql([['reported', 'ended'], 1]);
  });

  it('is not left waiting when the values fail', async () => {
    await rejectionOf(threadPerFetch(registry, expect.fail, () => Promise.reject(new Error()), { waitUntil })(request));
    expect(await Promise.all(promises)).to.eql([undefined]);
  });

  it('is not looked for in a way that upsets other arguments', async () => {
    expect(await threadPerFetch(registry, () => 'done')(request, registry, null, 7, { waitUntil: 1 })).to.equal('done');
  });

  it('must be a function', () => {
    expect(() => threadPerFetch(registry, () => {}, undefined, { waitUntil: {} })).to.throw('must be a function');
  });
});
