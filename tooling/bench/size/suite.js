import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { writeGenerated } from '../harness/generated.js';
import { interleave, runNode } from '../harness/processes.js';
import { cell, count, printBudget, printHeading, printTable } from '../harness/report.js';
import { series } from '../harness/statistics.js';

const BUDGET_BYTES = 16_500;

/** Core is over its budget, so the full benchmark fails. `--check` only keeps it from growing further. */
const PRESENT_BYTES = 17_750;

const REACT_BUDGET_BYTES = 1500;

/** The smallest application of each library: register one service and print it. */
const applications = {
  needle: `import { createRegistry } from '@needle/core';
console.log(createRegistry().register('answer', () => 42).answer);`,
  inferdi: `import { Container } from '@inferdi/inferdi';
console.log(new Container().registerFactory('answer', () => 42).get('answer'));`,
  inversify: `import { Container } from 'inversify';
const container = new Container();
container.bind('answer').toResolvedValue(() => 42);
console.log(container.get('answer'));`,
  awilix: `import { asFunction, createContainer } from 'awilix';
console.log(createContainer().register('answer', asFunction(() => 42)).resolve('answer'));`,
  tsyringe: `import { container } from 'tsyringe';
console.log(container.register('answer', { useFactory: () => 42 }).resolve('answer'));`,
  'typed-inject': `import { createInjector } from 'typed-inject';
console.log(createInjector().provideFactory('answer', () => 42).resolve('answer'));`,
};

function bundleOf(name, source, external = []) {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false, logLevel: 'silent' };
  return buildSync({ ...options, entryPoints: [writeGenerated(`size/${name}.js`, source)], external }).outputFiles[0];
}

const gzippedSizeOf = (bundle) => gzipSync(bundle.contents, { level: 9 }).length;

function measure({ library }) {
  const bundle = bundleOf(library, applications[library]);
  const polyfill = library === 'tsyringe' ? ['--import', import.meta.resolve('reflect-metadata')] : [];
  const printed = runNode([...polyfill, writeGenerated(`size/${library}.min.js`, bundle.text)]);
  assert.match(printed, /42/, 'The bundle does not work.');
  return { minified: bundle.contents.length, gzipped: gzippedSizeOf(bundle) };
}

const printVerdict = ({ gzipped }) => printBudget("Needle's bytes, minified and gzipped", gzipped, BUDGET_BYTES);

/** The package alone has a budget. An application also pays for the functions of core that only the package uses. */
function printReactVerdict() {
  const source = "export * from '@needle/react';";
  const added =
    gzippedSizeOf(bundleOf('react-application', `${applications.needle}\n${source}`, ['react'])) -
    gzippedSizeOf(bundleOf('needle', applications.needle));
  console.log(`@needle/react adds ${count(added)} gzipped bytes to an application, with what it needs of core.`);
  const alone = gzippedSizeOf(bundleOf('react', source, ['react', '@needle/core']));
  return printBudget('Bytes of @needle/react alone, minified and gzipped', alone, REACT_BUDGET_BYTES);
}

export const cases = Object.keys(applications).map((library) => ({ library, scenario: 'bundle' }));

export function check() {
  const { gzipped } = measure({ library: 'needle' });
  if (gzipped > BUDGET_BYTES) console.log(`Core is **over** its target of ${count(BUDGET_BYTES)} bytes.`);
  return [printBudget("Needle's bytes, against growth", gzipped, PRESENT_BYTES), printReactVerdict()].every(Boolean);
}

export function run(chosen) {
  printHeading(
    'Size',
    'Bytes of an application with one service, bundled for browsers by esbuild, with gzip at level 9.\n' +
      'tsyringe also needs a Reflect polyfill, which is not counted.',
  );
  const results = interleave(chosen, 1, measure);
  printTable(
    ['Library', 'Minified', 'Minified and gzipped'],
    chosen.map(({ library }) => [
      library,
      ...['minified', 'gzipped'].map((figure) => cell(series(results, { library }, figure), count)),
    ]),
  );
  results.find(({ library }) => library === 'needle')?.rounds.forEach(printVerdict);
  printReactVerdict();
}
