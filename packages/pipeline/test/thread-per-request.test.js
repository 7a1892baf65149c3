import { EventEmitter, once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import * as http2 from 'node:http2';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setImmediate as tick } from 'node:timers/promises';
import { createRegistry, live, scopeValue } from '@needle/core';
import { lifecycles, threadPerRequest } from '@needle/pipeline';
import { expect } from 'chai';
import sinon from 'sinon';

const host = '127.0.0.1';
const userOf = ({ url }) => ({ user: { id: url.slice(1) } });

describe('threadPerRequest', () => {
  let registry, disposed, events, server, port, sockets;

  beforeEach(() => {
    [disposed, sockets, events] = [[], [], new EventEmitter()];
    registry = createRegistry()
      .use(lifecycles())
      .register('user', scopeValue())
      .register('greeter', (c) => ({ user: live(c, 'user') }))
      .register('session', (c) => ({ id: c.user.id, visits: 0 }), {
        model: 'threaded',
        dispose: ({ id }) => events.emit('change', disposed.push(id)),
      });
  });

  afterEach(async () => {
    for (const socket of sockets) socket.destroy();
    if (server?.listening) await once(server.close(), 'close');
  });

  async function serve(handle, { valuesOf = userOf, create = createServer, ...options } = {}) {
    const thread = threadPerRequest(registry, valuesOf, options);
    server = create((req, res) =>
      thread(req, res, (error) => {
        if (error) res.writeHead(500).end(error.message);
        else handle(req, res);
        events.emit('change');
      }),
    );
    server.on('connection', (socket) => sockets.push(socket));
    await once(server.listen(0, host), 'listening');
    ({ port } = server.address());
  }

  const open = (id, options) => request({ host, port, path: `/${id}`, agent: false, ...options });
  const answerTo = async (outgoing) => text((await once(outgoing, 'response'))[0]);
  const get = (id, options) => answerTo(open(id, options).end());

  async function until(condition) {
    while (!condition()) await once(events, 'change');
  }

  /** Sends requests in one piece, and gives the socket to hang up. */
  function pipeline(...ids) {
    const socket = connect(port, host);
    socket.write(ids.map((id) => `GET /${id} HTTP/1.1\r\nHost: ${host}\r\n\r\n`).join(''));
    return socket;
  }

  it('lets one singleton serve 100 interleaved requests, each with its own user', async () => {
    const ids = Array.from({ length: 100 }, (_, id) => String(id));
    const waiting = [];
    await serve(async (req, res) => {
      const before = registry.greeter.user.id;
      await new Promise((resolve) => waiting.unshift(resolve));
      res.end(`${before} ${registry.greeter.user.id}`);
    });
    const answers = Promise.all(ids.map((id) => get(id)));
    await until(() => waiting.length === ids.length);
    for (const resume of waiting) resume();
    expect(await answers).to.deep.equal(ids.map((id) => `${id} ${id}`));
  });

  it('shares nothing between two requests on one keep-alive socket', async () => {
    await serve((req, res) => res.end(`${registry.session.id} ${++registry.session.visits}`));
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    expect([await get('a', { agent }), await get('b', { agent })]).to.deep.equal(['a 1', 'b 1']);
    await until(() => disposed.length === 2);
    expect(disposed).to.deep.equal(['a', 'b']);
    expect(sockets.map((socket) => socket.destroyed)).to.deep.equal([false]);
  });

  it('runs listeners of the request in its thread, when the body comes later than the head', async () => {
    await serve((req, res) => {
      const seen = [];
      req.on('data', () => seen.push(registry.session.id));
      req.on('end', () => res.end([...seen, registry.session.id].join()));
    });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    for (const id of ['a', 'b']) {
      const outgoing = open(id, { agent, method: 'POST' });
      outgoing.flushHeaders();
      await once(server, 'request');
      expect(await answerTo(outgoing.end('body'))).to.equal(`${id},${id}`);
    }
  });

  it('keeps the thread until the response ends, and for its finish listeners', async () => {
    let finishedBy;
    await serve(async (req, res) => {
      res.on('finish', () => (finishedBy = registry.session.id));
      res.write(registry.session.id);
      await tick();
      res.end(` ${disposed.length}`);
    });
    expect(await get('a')).to.equal('a 0');
    await until(() => disposed.length);
    expect(finishedBy).to.equal('a');
  });

  it('disposes once when the client hangs up, also if the handler answers later', async () => {
    let response;
    await serve((req, res) => (response = registry.session && res));
    const socket = pipeline('a');
    await until(() => response);
    socket.destroy();
    await until(() => disposed.length);
    response.end('too late');
    await registry.dispose();
    expect(disposed).to.deep.equal(['a']);
  });

  it('ends the threads of pipelined requests that still wait their turn when the client hangs up', async () => {
    const ids = [...'abcdefghijklmno'];
    const sessions = [];
    await serve(() => sessions.push(registry.session));
    const socket = pipeline(...ids);
    await until(() => sessions.length === ids.length);
    socket.destroy();
    await until(() => disposed.length === ids.length);
    expect(disposed).to.have.members(ids);
  });

  it('awaits the values', async () => {
    await serve((req, res) => res.end(registry.session.id), { valuesOf: (req) => tick(userOf(req)) });
    expect(await get('a')).to.equal('a');
  });

  it('ends the thread of a client that left while the values were awaited', async () => {
    await serve(() => registry.session, { valuesOf: (req, res) => once(res, 'close').then(() => userOf(req)) });
    const socket = pipeline('a');
    await once(server, 'request');
    socket.destroy();
    await until(() => disposed.length);
    expect(disposed).to.deep.equal(['a']);
  });

  for (const [failure, valuesOf, message] of [
    ['throws', sinon.stub().throws(new Error('no token')), 'no token'],
    ['rejects', () => Promise.reject(new Error('no token')), 'no token'],
    ['rejects with nothing', () => Promise.reject(), 'valuesOf() failed.'],
  ]) {
    it(`passes next an error when valuesOf ${failure}`, async () => {
      await serve((req, res) => res.end('let in'), { valuesOf });
      expect(await get('a')).to.equal(message);
    });
  }

  it('gives onError a disposal that fails', async () => {
    const cause = new Error('stuck');
    registry.register('lock', () => ({}), { model: 'threaded', dispose: () => Promise.reject(cause) });
    const reported = once(events, 'report');
    const onError = (error, req) => events.emit('report', error.errors, req.url);
    await serve((req, res) => res.end(registry.lock && 'done'), { onError });
    expect(await get('a')).to.equal('done');
    expect(await reported).to.deep.equal([[cause], '/a']);
  });

  it('gives each stream of an HTTP/2 connection a thread', async () => {
    await serve((req, res) => tick().then(() => res.end(registry.session.id)), { create: http2.createServer });
    const client = http2.connect(`http://${host}:${port}`);
    const answers = await Promise.all(['a', 'b'].map((id) => text(client.request({ ':path': `/${id}` }))));
    await until(() => disposed.length === 2);
    await new Promise((resolve) => client.close(resolve));
    expect(answers).to.deep.equal(['a', 'b']);
    expect(disposed).to.have.members(['a', 'b']);
  });

  it('refuses a registry without lifecycles(), and values in place of a function', () => {
    expect(() => threadPerRequest(createRegistry())).to.throw('use(lifecycles())');
    expect(() => threadPerRequest(registry, { user: {} })).to.throw('takes a function');
  });
});
