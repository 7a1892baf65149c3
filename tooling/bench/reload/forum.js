import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort } from '@needle/servers';

const REPOSITORY = join(import.meta.dirname, '../../..');
const FORUM = join(REPOSITORY, 'examples/forum');

const MAIN = `import { run } from '@needle/extras';
import { createForum } from './wiring.js';
await run(createForum('.'));
`;

const COMMANDS = {
  needle: [
    '--expose-gc',
    `--import=${import.meta.resolve('./heap.js')}`,
    join(REPOSITORY, 'packages/dev/bin/needle-dev.js'),
    'src/wiring.ts',
  ],
  tsx: [fileURLToPath(import.meta.resolve('tsx/cli')), 'watch', '--clear-screen=false', 'src/plain.ts'],
};

/** Each edit puts a mark into the page for an unknown address, which also reads the posts from the database. */
export const EDITS = {
  handler: {
    file: 'src/app/application.ts',
    from: 'There is no such page.',
    to: (mark) => `There is no such page. ${mark}`,
  },
  helper: { file: 'src/app/refusal.ts', from: 'super(message)', to: (mark) => `super(message + ' ${mark}')` },
};

/** Saves that must be refused: a syntax error, a module that throws, and a factory that throws. */
export const FAULTS = [
  { ...EDITS.handler, to: () => `'` },
  { file: 'src/app/application.ts', from: 'const PAGE_SIZE = 20', to: () => `const PAGE_SIZE = JSON.parse('{')` },
  { file: 'src/app/application.ts', from: 'readonly #routes', to: () => `broken = JSON.parse('{'); readonly #routes` },
];

/** Runs a copy of the forum on PostgreSQL, under `needle-dev` or `tsx watch`. */
export async function startForum(tool, databaseUrl) {
  const folder = mkdtempSync(join(tmpdir(), 'needle-reload-'));
  const port = await freePort();
  cpSync(join(FORUM, 'src'), join(folder, 'src'), { recursive: true });
  cpSync(join(FORUM, 'config'), folder, { recursive: true });
  symlinkSync(join(FORUM, 'node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'src/plain.ts'), MAIN);
  writeFileSync(
    join(folder, 'forum.yml'),
    JSON.stringify({ title: 'Forum', port, database: { url: databaseUrl, poolSize: 2 } }),
  );

  const child = spawn(process.execPath, COMMANDS[tool], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe', ...(tool === 'needle' ? ['ipc'] : [])],
  });
  let complaints = '';
  child.stderr.on('data', (data) => (complaints += data));
  const exit = once(child, 'exit');

  async function get(path) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { signal: AbortSignal.timeout(30_000) });
    return { status: response.status, body: await response.text() };
  }

  async function until(condition) {
    for (const deadline = Date.now() + 60_000; !(await condition()); await sleep(2)) {
      if (Date.now() > deadline) throw new Error(`The forum under ${tool} did not follow a save.\n${complaints}`);
    }
  }

  const shows = (text) => until(async () => (await get('/nowhere').catch(() => undefined))?.body.includes(text));

  function write({ file, from, to }, mark) {
    const original = readFileSync(join(FORUM, file), 'utf8');
    if (!original.includes(from)) throw new Error(`${file} no longer has the text "${from}".`);
    writeFileSync(join(folder, `${file}.new`), original.replace(from, to(mark)));
    renameSync(join(folder, `${file}.new`), join(folder, file));
  }

  let saves = 0;
  const forum = {
    get,
    /** Saves an edit, and resolves to the nanoseconds until the forum answers with it. */
    async save(edit) {
      const mark = `mark-${++saves}-end`;
      const began = performance.now();
      write(edit, mark);
      await shows(mark);
      return (performance.now() - began) * 1e6;
    },
    async saveBroken(fault) {
      const before = complaints.length;
      write(fault);
      await until(() => complaints.length > before);
    },
    heap: async () => (child.send('heap'), (await once(child, 'message'))[0]),
    async stop() {
      child.kill('SIGTERM');
      await exit;
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await shows('no such page').catch(async (error) => (await forum.stop(), Promise.reject(error)));
  return forum;
}
