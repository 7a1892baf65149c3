import { fork } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { connect } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { createRegistry } from '@needle/core';
import { run } from '@needle/extras';
import { expect } from 'chai';
import { killLaunched, launchNode } from '../../../tooling/test/program.js';

const cwd = import.meta.dirname;
const host = '127.0.0.1';
const ignore = () => {};

const tls = {
  ciphers: 'PSK',
  maxVersion: 'TLSv1.2',
  pskCallback: () => ({ psk: Buffer.alloc(16), identity: 'test' }),
  checkServerIdentity: ignore,
};

describe('run, with open connections', () => {
  let open;
  beforeEach(() => (open = []));
  afterEach(() => {
    killLaunched();
    for (const each of open) each.destroy();
  });

  /** With the default timeout here, a shutdown that waits for a connection fails the test. */
  async function serve(options = {}) {
    const program = launchNode(['support/download.js', JSON.stringify({ timeout: 600_000, ...options })], { cwd });
    const [, port] = await program.printed(/port (\d+)\./);
    const protocol = options.kind && options.kind !== 'http' ? https : http;
    const agent = new protocol.Agent({ keepAlive: true, ...tls });
    open.push(agent);
    return {
      ...program,
      port,
      /** Resolves to the response, of which nothing is read yet. */
      ask: async (path) => (await once(protocol.get({ host, port, path, agent }), 'response'))[0].on('error', ignore),
      async expectExit(expected) {
        const { code, output } = await program.ended;
        expect(code, output).to.equal(expected);
        expect(output).to.include('pool closed');
        return output;
      },
    };
  }

  for (const options of [{ kind: 'http' }, { kind: 'https' }, { kind: 'both' }, { closing: 'without waiting' }]) {
    it(`sends a long response whole to a slow client: ${Object.values(options)}`, async () => {
      const program = await serve(options);
      const response = await program.ask('/large');
      program.kill('SIGTERM');
      await program.printed(/waiting for the running requests/);
      expect(await buffer(response)).to.have.length(20e6);
      await program.expectExit(0);
    });
  }

  it('sends a long response whole that began during the shutdown', async () => {
    const program = await serve();
    const first = await program.ask('/large');
    program.kill('SIGTERM');
    await program.printed(/stopping on/);
    const second = await program.ask('/large');
    await buffer(first);
    await program.printed(/waiting for "server"/);
    expect(await buffer(second)).to.have.length(20e6);
    await program.expectExit(0);
  });

  for (const closing of ['itself', 'without waiting']) {
    it(`exits 1 if a client does not take its response in time from a server that closes ${closing}`, async () => {
      const program = await serve({ closing, timeout: 200, startTimeout: 20_000 });
      await program.ask('/large');
      program.kill('SIGTERM');
      expect(await program.expectExit(1)).to.include('a response was not sent within 200 ms');
    });
  }

  for (const kind of ['https', 'both']) {
    it(`is not held up by a keep-alive client, or by an unfinished handshake: ${kind}`, async () => {
      const program = await serve({ kind });
      for (const sent of ['', '\x16\x03\x01']) {
        const socket = connect(program.port, host).on('error', ignore).resume();
        open.push(socket);
        await new Promise((resolve) => socket.write(sent, resolve));
      }
      await text(await program.ask('/small'));
      const asking = (async () => {
        for (;;) await text(await program.ask('/small'));
      })().catch(ignore);
      program.kill('SIGTERM');
      await program.expectExit(0);
      await asking;
    });
  }

  for (const [kind, scheme] of Object.entries({ http2: 'http', both: 'https' })) {
    it(`ends an HTTP/2 session after its open stream: ${kind}`, async () => {
      const program = await serve({ kind });
      const session = http2.connect(`${scheme}://${host}:${program.port}`, tls);
      open.push(session);
      const stream = session.request({ ':path': '/stream' });
      await once(stream, 'response');
      program.kill('SIGTERM');
      await once(session, 'goaway');
      program.tell('go on');
      expect(await text(stream)).to.equal('a whole');
      await program.expectExit(0);
    });
  }

  it('leaves a server that it does not own open, and as it was', async () => {
    const server = http.createServer((_, response) => response.end('Hi'));
    const stop = new AbortController();
    const ask = async () => (await fetch(`http://${host}:${server.address().port}`)).text();
    const onStart = () =>
      once(server.listen(0, host), 'listening')
        .then(ask)
        .then(() => stop.abort());
    await run(createRegistry(), { signal: stop.signal, onStart });
    try {
      expect(await ask()).to.equal('Hi');
      expect([Object.hasOwn(server, 'closeIdleConnections'), server.listenerCount('session')]).to.eql([false, 0]);
    } finally {
      server.close().closeAllConnections();
    }
  });

  describe('in a cluster worker', () => {
    const ORDERS = {
      disconnect: 'the primary disconnects it',
      leave: 'it disconnects itself',
      signal: 'it gets SIGTERM',
    };
    for (const [order, cause] of Object.entries(ORDERS)) {
      it(`finishes a long response, drops an idle client, disposes and exits 0 when ${cause}`, async () => {
        const program = await serve({ clustered: true });
        open.push(connect(program.port, host).on('error', ignore).resume());
        const response = await program.ask('/large');
        program.tell(order);
        await program.printed(/stopping on/);
        expect(await buffer(response)).to.have.length(20e6);
        expect(await program.expectExit(0)).to.match(/pool closed\nworker exited with 0\n$/);
      });
    }

    it('disposes when the primary dies', async () => {
      const program = await serve({ clustered: true });
      program.tell('die');
      expect((await program.ended).output).to.match(/stopping on a disconnect\npool closed\n$/);
    });
  });

  describe('in another child process', () => {
    async function forkServer(env) {
      const child = fork('support/download.js', ['{}'], { cwd, env, silent: true, execArgv: [] });
      open.push({ destroy: () => child.kill('SIGKILL') });
      const [port] = String(await once(child.stdout, 'data')).match(/\d+/);
      return { child, port };
    }

    it('stops on the message that pm2 sends in place of a signal', async () => {
      const { child } = await forkServer({ pm_id: '0' });
      child.send('shutdown');
      expect(await Promise.all([text(child.stdout), once(child, 'exit')])).to.eql(['pool closed\n', [0, null]]);
    });

    it('goes on when its parent disconnects, as a daemon does', async () => {
      const { child, port } = await forkServer({});
      await new Promise((resolve) => child.send('shutdown', resolve));
      child.disconnect();
      await once(child, 'disconnect');
      for (let count = 0; count < 2; count++) {
        expect((await fetch(`http://${host}:${port}`)).headers.get('connection')).to.equal('keep-alive');
      }
    });
  });
});
