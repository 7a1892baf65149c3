import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../shipping/packages.js';

/** The commits whose programs must keep working. Add each new release. */
export const RELEASES = ['f4c2934ecee2337d6555389debf9c79803d367e8', 'bb31f4741e6b717c45f439378575af54e373ca2d'];

const git = (...args) => spawnSync('git', args, { cwd: repository, encoding: 'utf8' });
const has = (commit) => git('cat-file', '-e', `${commit}^{commit}`).status === 0;

/** A shallow clone fetches the one commit that it lacks. */
function requireCommit(commit) {
  if (has(commit)) return;
  const isShallow = git('rev-parse', '--is-shallow-repository').stdout.trim() === 'true';
  if (isShallow) git('fetch', '--depth=1', 'origin', commit);
  if (has(commit)) return;
  const advice = isShallow ? 'Run: git fetch --unshallow' : 'Run this in a clone that has the history.';
  throw new Error(`This checkout lacks the release ${commit}. ${advice}`);
}

/** Writes the files of a release into a folder below `root`, and returns that folder. */
export function checkOut(commit, root) {
  requireCommit(commit);
  const folder = join(root, commit.slice(0, 7));
  mkdirSync(folder);
  const input = execFileSync('git', ['archive', commit], { cwd: repository, maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', folder], { input });
  return folder;
}
