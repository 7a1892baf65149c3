import { spawnSync } from 'node:child_process';
import { delimiter, resolve } from 'node:path';
import { manifestOf, repository } from './packages.js';

// A user's shell has neither the workspace's tools nor the variables with which `npm run` points at this checkout.
const isFromScript = (name) =>
  /^(INIT_CWD|NODE_PATH|npm_(package|lifecycle)_.*|npm_config_(local_prefix|loglevel))$/i.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isFromScript(name)));
env.PATH = env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(resolve(repository, 'node_modules')))
  .join(delimiter);

/** Runs a command in a folder and gives what it printed. If it fails, the error has all of its output. */
export function run(cwd, command, ...args) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 600_000 });
  if (status === 0) return stdout;
  throw new Error(`${[command, ...args].join(' ')} failed in ${cwd}\n${[error?.message, stdout, stderr].join('')}`);
}

export const npmInstall = (cwd, ...specifiers) =>
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);

/** Runs the version of pnpm that the workspace uses. */
export const pnpm = (cwd, ...args) => run(cwd, ...manifestOf(repository).scripts.pnpm.split(' '), ...args);
