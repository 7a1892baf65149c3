import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, startPostgres } from '@needle/servers';
import { expect } from 'chai';
import { edit, eventually, installExample } from '../examples.js';

const OFFLINE = { NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' };

describe('the Next.js example, from the tarballs', () => {
  let project, postgres;

  before(async () => {
    project = installExample('nextjs');
    // By default, Next.js asks the network for advisories about its version.
    writeFileSync(join(project, 'next.config.mjs'), 'export default { experimental: { agentUpgrade: false } };');
    postgres = await startPostgres();
  });
  after(() => postgres?.stop());

  /** Runs a command of Next.js in a process group of its own, since it starts workers. */
  function next(...args) {
    const env = { ...process.env, DATABASE_URL: postgres.url, ...OFFLINE };
    const options = { cwd: project, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] };
    const child = spawn(process.execPath, ['node_modules/next/dist/bin/next', ...args], options);
    const command = { output: '', ended: once(child, 'close') };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (command.output += text));
    command.stop = () => (process.kill(-child.pid, 'SIGKILL'), command.ended);
    return command;
  }

  for (const mode of ['start', 'dev']) {
    describe(`under next ${mode}`, () => {
      let server, port;

      const ask = (path, headers) => fetch(`http://127.0.0.1:${port}${path}`, { headers, redirect: 'manual' });
      const textOf = async (path, user = 'Ada') => (await ask(path, { cookie: `user=${user}` })).text();
      const connectionOf = async (path) => /on connection (\d+)/.exec(await textOf(path))[1];
      const connections = async () =>
        (await postgres.sql("select pid from pg_stat_activity where usename = 'app'")).trim();

      before(async () => {
        if (mode === 'start') {
          const build = next('build');
          expect((await build.ended)[0], build.output).to.equal(0);
        }
        port = await freePort();
        server = next(mode, '--hostname', '127.0.0.1', '--port', `${port}`);
        await eventually(() => expect(server.output).to.include('Ready'));
      });
      after(() => server?.stop());
      afterEach(function () {
        if (this.currentTest.state === 'failed') console.log(server.output);
      });

      it('has one pool for a page and a route handler', async () => {
        const connection = await connectionOf('/account');
        expect([await connectionOf('/api/time'), await connections()]).to.eql([connection, connection]);
      });

      it('redirects from a factory', async () => {
        const { status, headers } = await ask('/account');
        expect([status, headers.get('location')]).to.eql([307, '/login']);
      });

      it('gives each render one scope, and disposes it after the last streamed component', async () => {
        const visits = new Set();
        for (const user of ['Ada', 'Grace']) {
          const html = await textOf('/account', user);
          const [, id] = /data-visit="(.*?)"/.exec(html);
          expect(html).to.include(`Hello, ${user}`);
          await eventually(() => expect(server.output).to.include(`Visit ${id} saw the account and the time`));
          visits.add(id);
        }
        expect(visits.size).to.equal(2);
      });

      it('renders a client component that uses a Scope', async () => {
        expect(await textOf('/')).to.include('<button>1,000</button>');
      });

      it('runs a thread on the edge runtime, and disposes it', async () => {
        expect(await textOf('/api/edge?name=Ada')).to.equal('Hello, Ada');
        await eventually(() => expect(server.output).to.include('Said "Hello, Ada"'));
      });

      if (mode !== 'dev') return;

      const serves = (text) =>
        eventually(async () => {
          for (const path of ['/account', '/api/time']) expect(await textOf(path)).to.include(text);
        });

      it('serves new code after each of three edits, with the same pool', async () => {
        const connection = await connectionOf('/api/time');
        for (const [before, after] of [
          ['It is', 'First'],
          ['First', 'Second'],
          ['Second', 'Third'],
        ]) {
          edit(project, 'lib/clock.ts', before, after);
          await serves(after);
        }
        expect([await connectionOf('/account'), await connections()]).to.eql([connection, connection]);
      });

      it('says what to use in place of a class as a key, and recovers when that is undone', async () => {
        const connection = await connections();
        const change = [".register('clock'", ".registerClass(Visit).register('clock'"];
        edit(project, 'lib/registry.ts', ...change);
        await eventually(async () => {
          expect((await ask('/api/time')).status).to.equal(500);
          expect(server.output).to.include('Use a string');
        });
        edit(project, 'lib/registry.ts', ...change.toReversed());
        await serves(`on connection ${connection}`);
      });
    });
  }
});
