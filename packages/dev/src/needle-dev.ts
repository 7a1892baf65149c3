#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { run } from '@needle/extras';
import { entryOf } from './entry.js';
import { shortPath } from './errors.js';
import type { Serve } from './reloader.js';
import { type Reload, Session } from './session.js';

const USAGE = `Usage: needle-dev PATH [-- ARGUMENTS]

Runs the module at PATH, which exports registerServices(container), until SIGINT or SIGTERM.
Each save rebuilds the services whose code changed. The program finds ARGUMENTS in process.argv.`;

/** A message may hold a user's text, which must stay on its line and send the terminal no commands. */
const oneLine = (text: string): string => `needle-dev: ${text.replace(/\s*\p{Cc}[\p{Cc}\s]*/gu, ' ')}`;

function describe({ files, rebuilt, removed, restarted, duration }: Reload): string {
  const changes = [`rebuilt ${rebuilt.join(', ') || 'nothing'}`, ...(removed ? [`removed ${removed.join(', ')}`] : [])];
  const time = `in ${Math.round(duration)} ms`;
  const what = restarted ? `restarted ${time}, because ${restarted}` : `${changes.join(' and ')} ${time}`;
  const where = files.length > 3 ? `${files.length} files` : files.map(shortPath).join(', ');
  return where ? `${where}: ${what}` : what;
}

function readArguments(): string | undefined {
  const [own, rest] = [process.argv.slice(2), [] as string[]];
  if (own.includes('--')) rest.push(...own.splice(own.indexOf('--')).slice(1));
  const { values, positionals } = parseArgs({
    args: own,
    allowPositionals: true,
    options: { help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return undefined;
  if (positionals.length !== 1) throw new Error('Give the path of one module. See --help.');
  const entry = entryOf(positionals[0]);
  process.argv.splice(1, Infinity, entry, ...rest);
  return entry;
}

async function follow(entry: string): Promise<void> {
  // `run` handles the signals, and ends by itself on one of them or when the program disposes its registry.
  const serve: Serve = (registry) => {
    const restart = new AbortController();
    const life = run(registry, { signal: restart.signal });
    void life.then(() => (restart.signal.aborted ? undefined : session.close()));
    return () => (restart.abort(), life);
  };
  const onError = (error: Error): void => console.error(oneLine(error.message));
  const session: Session = new Session(entry, serve, {
    onReload: (reload) => console.log(oneLine(describe(reload))),
    onError,
  });
  try {
    await session.start();
    console.log(oneLine(`started ${shortPath(entry)} in ${Math.round(performance.now())} ms`));
  } catch (error) {
    onError(error as Error);
  }
}

try {
  const entry = readArguments();
  if (entry) await follow(entry);
  else console.log(USAGE);
} catch (error) {
  console.error(oneLine((error as Error).message));
  process.exitCode = 2;
}
