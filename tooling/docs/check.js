// Usage: node tooling/docs/check.js [page.md ...]
// Compiles and runs the samples of those pages, or of all, and follows their links. CONTRIBUTING.md has the conventions.
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { brokenLinks } from './links.js';
import { allPages, readPage } from './page.js';
import { wrongQuotes } from './quotes.js';
import { sampleFaults } from './run-all.js';
import { samplesOf } from './samples.js';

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
  ...pages.flatMap(wrongQuotes),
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
