// Loaded before each sample. Reports to the checker through a file, so a sample that catches errors hides no failure.
import { appendFileSync } from 'node:fs';
import { inspect, isDeepStrictEqual } from 'node:util';

const report = process.env.SAMPLE_REPORT;
const show = (value) => inspect(value, { depth: 6 });

globalThis.sampleEquals = (line, actual, expected) => {
  const failure = isDeepStrictEqual(actual, expected) ? undefined : `Expected ${show(expected)}, got ${show(actual)}.`;
  appendFileSync(report, `${JSON.stringify({ line, failure })}\n`);
};
