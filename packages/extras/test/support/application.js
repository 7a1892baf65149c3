import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => realpathSync(fileURLToPath(new URL(path, import.meta.url)));

/** What an application with Needle has installed. Only the `direct` ones are its own dependencies. */
const NEEDLE = {
  '@needle/core': { source: here('../../../core'), direct: true },
  '@needle/pipeline': { source: here('../../../pipeline'), needs: ['@needle/core'] },
  '@needle/extras': {
    source: here('../..'),
    needs: ['@needle/core', '@needle/pipeline', 'import-meta-resolve'],
    direct: true,
  },
  'import-meta-resolve': { source: here('../../node_modules/import-meta-resolve') },
};

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text));
  }
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

/**
 * Writes an application outside the workspace. In npm's layout all packages lie side by side. In pnpm's, each lies in
 * a store and can reach only those that it `needs`.
 */
export function createApplication({ layout = 'npm', packages = {}, files = {} }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'needle app ')));
  const modules = join(folder, 'node_modules');
  const besides = (name) =>
    layout === 'npm' ? modules : join(modules, '.pnpm', name.replace('/', '+'), 'node_modules');
  const home = (name) => join(besides(name), name);

  for (const [name, { source, files, needs = [], direct }] of Object.entries({ ...NEEDLE, ...packages })) {
    const filter = (path) => !/^[\\/](node_modules|src|test)\b/.test(path.slice(source.length));
    if (source) cpSync(source, home(name), { recursive: true, filter });
    else writeFiles(home(name), files);
    if (layout === 'npm') continue;
    for (const needed of needs) link(home(needed), join(besides(name), needed));
    if (direct) link(home(name), join(modules, name));
  }
  writeFiles(folder, { 'package.json': { type: 'module' }, ...files });

  return {
    folder,
    remove: () => rmSync(folder, { recursive: true, force: true }),
    /** Runs Node in the application's folder, or in `cwd`. */
    node: (args, cwd = folder) =>
      new Promise((resolve) => {
        const env = { ...process.env, NODE_PATH: '', NODE_OPTIONS: '' };
        execFile(process.execPath, args, { cwd, env }, (error, stdout, stderr) =>
          resolve({ status: error?.code ?? 0, stdout, stderr }),
        );
      }),
  };
}
