import { once } from 'node:events';
import { createServer, get } from 'node:http';
import * as http2 from 'node:http2';
import { connect } from 'node:net';
import { setImmediate as turn } from 'node:timers/promises';
import { createRegistry, onDispose } from '@needle/core';
import { keepThread, lifecycles, outcomeOf, threadPerFetch, threadPerRequest } from '@needle/pipeline';
import { expect } from 'chai';
import express from 'express';
import fastify from 'fastify';
import sinon from 'sinon';
import { gate, rejectionOf, until } from '../../refresh/test/support/waiting.js';

const host = '127.0.0.1';
const error = new Error('Halfway');
const fail = () => Promise.reject(error);
const ignore = () => {};

describe('outcomeOf', () => {
  let registry, outcomes;
  beforeEach(() => {
    outcomes = [];
    registry = createRegistry()
      .use(lifecycles())
      .register('work', (c) => (onDispose(c, () => void outcomes.push(outcomeOf(c))), {}), { model: 'threaded' });
  });

  async function nextOutcome() {
    await until(() => outcomes.length);
    return outcomes.shift();
  }

  async function expectClientLeft(status) {
    const { error, ...rest } = await nextOutcome();
    expect(rest).to.eql({ ok: false, ...(status && { status }) });
    expect(error.message).to.include('client left');
  }

  describe('in runThread', () => {
    it('is ok when the callback returns', async () => {
      await registry.runThread(({ work }) => work);
      expect(outcomes).to.eql([{ ok: true }]);
    });

    it('has whatever the callback threw, even nothing', async () => {
      for (const thrown of [error, undefined]) {
        await registry.runThread(({ work }) => work && Promise.reject(thrown)).catch(ignore);
        expect(await nextOutcome()).to.eql({ ok: false, error: thrown });
      }
    });

    it('has the first failure of kept work, also after the callback has returned', async () => {
      const keep = (work) => void keepThread(registry, work).catch(ignore);
      await registry.runThread(({ work }) => {
        keep(() => turn(work).then(fail));
        keep(() => turn().then(() => turn().then(() => Promise.reject(new Error('Later')))));
      });
      expect(outcomes).to.eql([{ ok: false, error }]);
    });

    it('is the same for all clean-ups, whatever fails among them', async () => {
      registry.register('audit', () => ({}), { model: 'threaded', dispose: () => keepThread(registry, fail) });
      await rejectionOf(registry.runThread(({ work, audit }) => [work, audit]));
      expect(outcomes).to.eql([{ ok: true }]);
    });

    it('keeps nested threads apart', async () => {
      await registry.runThread((outer) => outer.work && outer.runThread(({ work }) => work && fail()).catch(ignore));
      expect(outcomes).to.eql([{ ok: false, error }, { ok: true }]);
    });

    it('serves a scoped service of a namespace, and a dispose option that names the registry', async () => {
      const dispose = () => void outcomes.push(outcomeOf(registry));
      registry.namespace('store', (store) =>
        store.register('unit', (c) => onDispose(c, () => void outcomes.push(outcomeOf(c))), {
          model: 'scoped',
          dispose,
        }),
      );
      await registry.runThread(({ store }) => (store.unit, fail())).catch(ignore);
      expect(outcomes).to.eql(Array(2).fill({ ok: false, error }));
    });

    it('is not ok for the clean-up of a factory that fails while the thread goes on', async () => {
      const factory = (c) => (onDispose(c, () => void outcomes.push(outcomeOf(c))), fail());
      registry.registerAsync('broken', factory, { model: 'threaded' });
      const outcome = await registry.runThread((thread) => thread.resolve('broken').catch(nextOutcome));
      expect([outcome.ok, outcome.error.message]).to.eql([false, 'The thread has not ended.']);
    });
  });

  it('throws outside a thread, and for what is no container', () => {
    for (const container of [registry, registry.createScope()]) {
      expect(() => outcomeOf(container))
        .to.throw('outside a thread')
        .with.property('code', 'NO_SCOPE');
    }
    for (const wrong of [undefined, {}]) expect(() => outcomeOf(wrong)).to.throw('takes the container');
  });

  describe('in threadPerRequest', () => {
    let server, sockets;
    afterEach(async () => {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    });

    async function listen(created) {
      sockets = [];
      server = created.on('connection', (socket) => sockets.push(socket));
      await once(server.listen(0, host), 'listening');
      return `http://${host}:${server.address().port}`;
    }

    function serve(handle, create = createServer) {
      const thread = threadPerRequest(registry);
      return listen(create((req, res) => thread(req, res, () => registry.work && handle(req, res))));
    }

    /** For each protocol: how to serve it, and how to ask. `leave` hangs up, and `body` is the paused response. */
    const PROTOCOLS = {
      'HTTP/1': [
        createServer,
        (url, method) => {
          const request = get(url, { agent: false, method }).on('error', ignore);
          const body = new Promise((resolve) => request.on('response', (each) => resolve(each.on('error', ignore))));
          return { body, leave: () => request.destroy() };
        },
      ],
      'HTTP/2': [
        http2.createServer,
        (url, method = 'GET') => {
          const session = http2.connect(url).on('error', ignore);
          const stream = session.request({ ':path': new URL(url).pathname, ':method': method }).on('error', ignore);
          const body = new Promise((resolve) => stream.on('response', () => resolve(stream)));
          return { body, leave: () => stream.close(http2.constants.NGHTTP2_CANCEL) };
        },
      ],
    };

    for (const [protocol, [create, ask]] of Object.entries(PROTOCOLS)) {
      it(`follows the status of a whole ${protocol} response`, async () => {
        const url = await serve((req, res) => res.writeHead(Number(req.url.slice(1))).end('done'), create);
        for (const method of ['GET', 'HEAD']) {
          for (const status of [200, 204, 302, 399, 400, 500]) {
            (await ask(`${url}/${status}`, method).body).resume();
            expect(await nextOutcome(), method).to.eql({ ok: status < 400, status });
          }
        }
      });

      it(`is not ok if an ${protocol} client leaves before the answer, even if kept work answers later`, async () => {
        const arrived = gate();
        const answerLate = (res) => once(res, 'close').then(() => void res.end());
        const url = await serve((_, res) => arrived.open(void keepThread(registry, () => answerLate(res))), create);
        const { leave } = ask(url);
        await arrived.promise;
        leave();
        await expectClientLeft();
      });

      for (const method of ['write', 'end']) {
        it(`is not ok if an ${protocol} client leaves in the middle of a long ${method}()`, async () => {
          const { body, leave } = ask(await serve((_, res) => res[method](Buffer.alloc(30e6)), create));
          await body;
          leave();
          await expectClientLeft(200);
        });
      }
    }

    it('is not ok for a pipelined response that never had its turn', async () => {
      let count = 0;
      await serve((_, res) => count++ && res.end('second'));
      const socket = connect(server.address().port, host);
      socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(2));
      await until(() => count === 2);
      socket.destroy();
      await until(() => outcomes.length === 2);
      expect(outcomes.map(({ ok }) => ok)).to.eql([false, false]);
    });

    it('has what a handler threw, although the server answers 200', async () => {
      const thread = threadPerRequest(registry);
      const handle = () => registry.work && sinon.stub().throws(error)();
      const listener = (req, res) => (expect(() => thread(req, res, handle)).to.throw(error), res.end());
      await fetch(await listen(createServer(listener)));
      expect(await nextOutcome()).to.eql({ ok: false, error, status: 200 });
    });

    it('is not ok when a handler of Express throws, before or after its headers', async () => {
      const app = express()
        .set('env', 'test')
        .use(threadPerRequest(registry))
        .get('/early', () => registry.work && fail())
        .get('/late', (_, res) => registry.work && res.write('Half') && turn().then(fail));
      const url = await listen(createServer(app));
      await fetch(`${url}/early`);
      expect(await nextOutcome()).to.eql({ ok: false, status: 500 });
      await rejectionOf(fetch(`${url}/late`).then((response) => response.text()));
      expect(await nextOutcome()).to.include({ ok: false, status: 200 });
    });

    it('follows the handlers of Fastify, also through inject()', async () => {
      const thread = threadPerRequest(registry);
      const app = fastify()
        .addHook('onRequest', (request, reply, done) => thread(request.raw, reply.raw, done))
        .get('/good', async () => registry.work)
        .get('/bad', () => registry.work && fail());
      await app.ready();
      const url = await listen(app.server);
      for (const ask of [(path) => fetch(url + path), (path) => app.inject(path)]) {
        await ask('/good');
        expect(await nextOutcome()).to.eql({ ok: true, status: 200 });
        await ask('/bad');
        expect(await nextOutcome()).to.eql({ ok: false, status: 500 });
      }
    });
  });

  describe('in threadPerFetch', () => {
    const ask = (respond, signal) =>
      threadPerFetch(registry, () => registry.work && respond())(new Request('http://localhost', { signal }));
    const streamOf = (source) => new Response(new ReadableStream(source, { highWaterMark: 0 }));

    it('follows the status, with or without a body', async () => {
      for (const [body, status] of [
        ['made', 201],
        [null, 204],
        ['no', 400],
        [null, 503],
      ]) {
        await ask(() => new Response(body, { status }));
        expect(await nextOutcome()).to.eql({ ok: status < 400, status });
      }
    });

    it('has what the handler threw', async () => {
      await rejectionOf(ask(fail));
      expect(await nextOutcome()).to.eql({ ok: false, error });
    });

    it('is ok for a stream that is read to its end, and has the error of one that fails', async () => {
      await (await ask(() => streamOf({ pull: (stream) => stream.close() }))).text();
      expect(await nextOutcome()).to.eql({ ok: true, status: 200 });
      await rejectionOf((await ask(() => streamOf({ pull: fail }))).text());
      expect(await nextOutcome()).to.eql({ ok: false, error, status: 200 });
    });

    it('is not ok if the client left while the handler ran, or cancels the stream', async () => {
      const client = new AbortController();
      await ask(() => (client.abort(), new Response('late')), client.signal);
      await expectClientLeft(200);
      await (await ask(() => streamOf({}))).body.cancel();
      await expectClientLeft(200);
    });
  });
});

describe('threads under fake timers', () => {
  let clock, registry, dispose;
  beforeEach(() => {
    dispose = gate();
    registry = createRegistry()
      .use(lifecycles())
      .register('job', () => ({}), { model: 'threaded', dispose: () => dispose.open('disposed') });
    clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'setInterval', 'Date'] });
  });
  afterEach(() => clock.restore());

  it('end after kept work', async () => {
    const work = gate();
    const ran = registry.runThread(({ job }) => void keepThread(registry, () => job && work.promise));
    await Promise.resolve().then().then();
    work.open();
    await ran;
    expect(await dispose.promise).to.equal('disposed');
  });

  it('end after a cancelled stream whose source never answers', async () => {
    const respond = () => registry.job && new Response(new ReadableStream({ cancel: () => gate().promise }));
    void (await threadPerFetch(registry, respond)(new Request('http://localhost'))).body.cancel();
    expect(await dispose.promise).to.equal('disposed');
  });
});
