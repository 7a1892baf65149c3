import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundleWithRelease } from '../../compat/bundle-release.js';
import { RELEASES } from '../../compat/releases.js';
import { writeGenerated } from '../harness/generated.js';
import { figuresFrom, interleave } from '../harness/processes.js';
import { cell, count, duration, printHeading, printTable, printTargets, under } from '../harness/report.js';
import { compare, series } from '../harness/statistics.js';
import { fileOf, FORMATS } from './files.js';

const PROGRAM = fileURLToPath(new URL('measure.js', import.meta.url));
const LOADER = fileURLToPath(new URL('load.js', import.meta.url));
const MIB = 1024 * 1024;
const HEAP = 512;
/** What loading 1 MiB may cost, over the parse of the format's own library. */
const MOST_OVER_PARSE = { json: 3, yaml: 1.5, toml: 1.5 };

export const cases = Object.keys(FORMATS).flatMap((format) =>
  [0.1, 1, 10].map((size) => ({ library: 'needle', scenario: `${format}-${size}`, format, size })),
);

function measure({ format, size, program = PROGRAM }) {
  const { text, services } = fileOf(format, size * MIB);
  // A change at the very end takes longest to find.
  const at = text.lastIndexOf('.com');
  const next = `${text.slice(0, at)}.org${text.slice(at + 4)}`;
  const files = [writeGenerated(`config/app.${format}`, text), writeGenerated('config/next', next)];
  return figuresFrom(`--max-old-space-size=${HEAP}`, program, ...files, services);
}

function measureLoad({ format, size }) {
  const { text, services } = fileOf(format, size * MIB);
  return figuresFrom(LOADER, writeGenerated(`config/app.${format}`, text), format, services);
}

export async function run(chosen, { quick }) {
  const roundCount = quick ? 1 : 3;
  printHeading(
    'Configuration files',
    `The median of ${roundCount} new processes, each with a heap of ${HEAP} MB. It starts on a file, with no schema, and reloads\n` +
      'it once, with its last value changed. The stop is the longest wait of a 1 ms timer during the reload. Memory is the growth to the peak resident size.',
  );

  const program = writeGenerated('config/released.js', '');
  await bundleWithRelease(RELEASES[1], readFileSync(PROGRAM, 'utf8'), program);
  const large = chosen.filter(({ size }) => size >= 1);
  const withRelease = (each) => (large.includes(each) ? [each, { ...each, library: 'release', program }] : each);
  const results = interleave(chosen.flatMap(withRelease), roundCount, measure);
  const parsed = chosen.filter(({ format, size }) => size === 1 && MOST_OVER_PARSE[format]);
  const loads = interleave(parsed, roundCount, measureLoad);
  const stopsOf = (library, scenario) => series(results, { library, scenario }, 'stop');

  printTable(
    ['Format', 'MiB', 'Start', 'Reload', 'Longest stop', 'Memory'],
    chosen.map(({ scenario, format, size }) => [
      format,
      String(size),
      ...['load', 'reload', 'stop'].map((figure) => cell(series(results, { scenario }, figure), duration)),
      cell(series(results, { scenario }, 'memory'), (bytes) => `${count(bytes / MIB)} MiB`),
    ]),
  );
  printTargets([
    ...parsed.map(({ scenario, format }) => ({
      title: `${format}, 1 MiB: processor time of a load / the library's parse`,
      comparison: compare(series(loads, { scenario }, 'load'), series(loads, { scenario }, 'parse')),
      target: under(MOST_OVER_PARSE[format]),
    })),
    ...large.map(({ scenario, format, size }) => ({
      title: `${format}, ${size} MiB: longest stop / that of ${RELEASES[1].slice(0, 7)}`,
      comparison: compare(stopsOf('needle', scenario), stopsOf('release', scenario)),
      target: under(2),
    })),
  ]);
}

/** Whether a file of each format at the size limit loads and reloads within the heap. */
export function check() {
  const largest = cases.filter(({ size }) => size === 10);
  const holds = interleave(largest, 1, measure).every(({ rounds }) => rounds.length > 0);
  console.log(`10 MiB of each format: ${holds ? 'loads' : '**fails**'} with a heap of ${HEAP} MB.\n`);
  return holds;
}
