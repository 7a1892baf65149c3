import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The packages that can be mutated, each with the packages whose tests count. The plugins test core's kit. */
export const SUBJECTS = {
  core: ['core', 'pipeline', 'interceptors', 'logging', 'refresh', 'extras'],
  refresh: ['refresh'],
};

// A mutant is switched on in one process only, so another process or a compiler never meets it. Fastify is
// too slow to load.
const LEAVES_THE_PROCESS =
  /from '(node:child_process|node:worker_threads|esbuild|typescript|fastify|@needle\/(servers|workerd))'/;

// A program that a test holds as text is indented, and does not count.
const IMPORTS_CORE = /^(import .*|}) from '@needle\/core'/m;

/** Whether one test starts Node. The others in its file may still count. */
export const startsNode = ({ body }) => body.includes('process.execPath');

function leavesTheProcess(file) {
  let text = readFileSync(file, 'utf8');
  if (file.endsWith('.test.js') && IMPORTS_CORE.test(text)) {
    text = text.replace(/^import { (execFile(Sync)?|spawnSync) } .*/m, '');
  }
  const imported = [...text.matchAll(/from '(\.[^']+\.js)'/g)].map(([, path]) => join(dirname(file), path));
  return LEAVES_THE_PROCESS.test(text) || imported.some(leavesTheProcess);
}

const testsIn = (folder) =>
  readdirSync(`${folder}/test`, { recursive: true })
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => `${folder}/test/${file}`);

/** The test files for a package. The first failure ends a mutant's run, so the slow property tests come last. */
export function testFilesFor(subject) {
  const isSlow = (file) => readFileSync(file, 'utf8').includes("from 'fast-check'");
  const files = [...SUBJECTS[subject].map((name) => `packages/${name}`), 'tooling'].flatMap(testsIn);
  return files.filter((file) => !leavesTheProcess(file)).sort((a, b) => isSlow(a) - isSlow(b));
}
