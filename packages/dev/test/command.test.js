import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect } from 'chai';
import { until, useProjects, wiring } from './project.js';

const COMMAND = join(import.meta.dirname, '../bin/needle-dev.js');

const SERVER = {
  'handler.ts': `export const handler = () => 'one';`,
  'wiring.ts': wiring(
    `import { once } from 'node:events'; import { createServer } from 'node:http';
    import { live } from '@needle/core'; import { lifecycles } from '@needle/pipeline'; import { handler } from './handler.js';`,
    `container.register('handler', () => ({ handler }), { eager: true }).registerAsync('server', async (c) => {
      const current = live(c, 'handler');
      const server = createServer((request, response) => response.end(current.handler() + ' ' + request.socket.remotePort));
      await once(server.listen(0, '127.0.0.1'), 'listening');
      console.log(server.address().port, ...process.argv.slice(2));
      return server;
    }); // plugin`,
  ),
};

describe('needle-dev', () => {
  const children = [];
  afterEach(() => children.splice(0).forEach((child) => child.kill('SIGKILL')));
  const project = useProjects();

  /** `next()` resolves to the next line that the command prints, on either stream. */
  function command(app, ...args) {
    const child = spawn(process.execPath, [COMMAND, ...args], { cwd: app.folder });
    const lines = [];
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => lines.push(...String(data).trimEnd().split('\n')));
    children.push(child);
    const exit = once(child, 'close').then(([code]) => code);
    return { child, exit, next: async () => (await until(() => lines.length), lines.shift()) };
  }

  it('prints a line for each save, keeps its port, survives a restart, and stops on SIGTERM', async () => {
    const app = project(SERVER);
    const { child, exit, next } = command(app, 'wiring.ts', '--', '--verbose');
    const [port, argument] = (await next()).split(' ');
    const ask = async () => (await (await fetch(`http://127.0.0.1:${port}`)).text()).split(' ')[0];
    expect(await next()).to.match(/^needle-dev: started wiring.ts in \d+ ms$/);
    expect([argument, await ask()]).to.eql(['--verbose', 'one']);

    app.write({ 'handler.ts': [`'one'`, `'two' +`] });
    expect(await next()).to.equal('needle-dev: handler.ts:1:37: Unexpected token');
    expect(await ask()).to.equal('one');
    app.write({ 'handler.ts': [' +', ''] });
    expect(await next()).to.match(/^needle-dev: handler.ts: rebuilt handler in \d+ ms$/);
    expect(await ask()).to.equal('two');

    app.write({ 'wiring.ts': ['// plugin', 'container.use(lifecycles());'] });
    await next();
    expect(await next()).to.match(
      /^needle-dev: wiring.ts: restarted in \d+ ms, because the plugin "lifecycles" is new$/,
    );
    child.kill('SIGTERM');
    expect([await next(), await exit]).to.eql(['stopping on SIGTERM', 0]);
  });

  it('waits for the next save if the first start fails', async () => {
    const app = project({ 'wiring.ts': wiring('', `throw new Error('Not\\nyet.');`) });
    const { next } = command(app, 'wiring.ts');
    expect(await next()).to.equal('needle-dev: wiring.ts:3:7: Not yet.');
    app.write({ 'wiring.ts': wiring('', `container.register('page', () => 1, { eager: true });`) });
    expect(await next()).to.match(/^needle-dev: wiring.ts: rebuilt page in/);
  });

  it('ends when the program disposes its registry', async () => {
    const app = project({ 'wiring.ts': wiring('', `process.once('SIGUSR2', () => container.dispose());`) });
    const { child, exit, next } = command(app, 'wiring.ts');
    await next();
    child.kill('SIGUSR2');
    expect(await exit).to.equal(0);
  });

  it('explains wrong arguments', async () => {
    const app = project({});
    for (const [args, line, code] of [
      [[], /Give the path/, 2],
      [['nowhere.ts'], /There is no file/, 2],
      [['--help'], /^Usage/, 0],
    ]) {
      const { exit, next } = command(app, ...args);
      expect(await next()).to.match(line);
      expect(await exit).to.equal(code);
    }
  });
});
