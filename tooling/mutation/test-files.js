import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The packages that can be mutated, each with the packages whose tests count. The plugins test core's kit. */
export const SUBJECTS = {
  core: ['core', 'pipeline', 'interceptors', 'refresh', 'extras'],
  refresh: ['refresh'],
};

/** The tests in tooling/test that run several packages together. */
const JOINT_TESTS = ['changing-modules', 'model', 'module-names', 'modules', 'ready'];

// A mutant is switched on in one process only, so another process or a compiler never meets it. Fastify is
// too slow to load.
const LEAVES_THE_PROCESS =
  /from '(node:child_process|node:worker_threads|esbuild|typescript|fastify|@needle\/(servers|workerd))'/;

/** Whether one test starts Node. The others in its file may still count. */
export const startsNode = ({ body }) => body.includes('process.execPath');

function leavesTheProcess(file) {
  let text = readFileSync(file, 'utf8');
  if (file.endsWith('.test.js') && text.includes("from '@needle/core'") && !/\btsc\b/.test(text)) {
    text = text.replace(/^import { (execFile(Sync)?|spawnSync) } .*/m, '');
  }
  const imported = [...text.matchAll(/from '(\.[^']+\.js)'/g)].map(([, path]) => join(dirname(file), path));
  return LEAVES_THE_PROCESS.test(text) || imported.some(leavesTheProcess);
}

const testsOf = (name) =>
  readdirSync(`packages/${name}/test`, { recursive: true })
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => `packages/${name}/test/${file}`);

/** The test files for a package. The first failure ends a mutant's run, so the slow property tests come last. */
export function testFilesFor(subject) {
  const isSlow = (file) => readFileSync(file, 'utf8').includes("from 'fast-check'");
  const files = [...SUBJECTS[subject].flatMap(testsOf), ...JOINT_TESTS.map((name) => `tooling/test/${name}.test.js`)];
  return files.filter((file) => !leavesTheProcess(file)).sort((a, b) => isSlow(a) - isSlow(b));
}
