// Usage: node tooling/docs/check.js [page.md ...]
// Compiles and runs the samples of those pages, or of all, and follows their links. CONTRIBUTING.md has the conventions.
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { compile } from './compile.js';
import { layOut } from './folders.js';
import { brokenLinks } from './links.js';
import { readPage } from './page.js';
import { runSample } from './run-sample.js';
import { samplesOf } from './samples.js';

function allPages() {
  const within = (folder) => {
    const path = join(import.meta.dirname, '../..', folder);
    return readdirSync(path).map((name) => join(path, name));
  };
  const readmes = [...within('packages'), ...within('examples')].map((folder) => join(folder, 'README.md'));
  return [...within('.'), ...within('docs'), ...readmes].filter((path) => path.endsWith('.md') && existsSync(path));
}

async function sampleFaults(samples) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'needle-docs-')));
  try {
    const placed = layOut(samples, root);
    const faults = compile(placed, root);
    const queue = placed.filter((sample) => !faults.some((fault) => fault.sample === sample));
    const work = async () => {
      while (queue.length > 0) faults.push(...(await runSample(queue.shift())));
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    return faults;
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

const asked = process.argv.slice(2);
const missing = asked.find((path) => !existsSync(path));
if (missing !== undefined) {
  console.error(`There is no page ${missing}.`);
  process.exit(2);
}

const pages = (asked.length > 0 ? asked : allPages()).map((path) => readPage(resolve(path)));
const found = pages.map(samplesOf);
const samples = found.flatMap((each) => each.samples);
const faults = [
  ...found.flatMap((each) => each.faults),
  ...pages.flatMap(brokenLinks),
  ...(await sampleFaults(samples)),
].sort((a, b) => a.page.localeCompare(b.page) || a.line - b.line);

// A file is compiled with each sample that follows it, but its fault is told once.
const lines = new Set(faults.map(({ page, line, message }) => `${relative('.', page)}:${line}: ${message}`));
for (const line of lines) console.error(line.replaceAll('\n', '\n    '));
const assertions = samples.flatMap((sample) => sample.assertions);
console.log(
  `Pages: ${pages.length}, samples: ${samples.length}, assertions: ${assertions.length}, faults: ${lines.size}`,
);
process.exitCode = lines.size > 0 ? 1 : 0;
