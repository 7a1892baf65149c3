import { median } from './statistics.js';

const threeDigits = new Intl.NumberFormat('en', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

export const count = new Intl.NumberFormat('en', { maximumFractionDigits: 0 }).format;

export function duration(nanoseconds) {
  const units = ['ns', 'µs', 'ms', 's'];
  const step = Math.max(0, Math.min(units.length - 1, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${threeDigits.format(nanoseconds / 1000 ** step)} ${units[step]}`;
}

/** The median of a series, for a table. */
export const cell = (values, format) => (values.length > 0 ? format(median(values)) : 'failed');

export const ratioCell = (comparison) => comparison?.ratio.toFixed(2) ?? '';

export function printHeading(title, description) {
  console.log(`## ${title}\n\n${description}\n`);
}

/** Prints a Markdown table, padded so that it reads in a terminal too. */
export function printTable(header, rows) {
  if (rows.length === 0) return;
  const widths = header.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((text, column) => text.padEnd(widths[column])).join(' | ')} |`;
  console.log(`${[header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')}\n`);
}

export const atMost = (limit) => ({ text: `at most ${limit}`, holds: (ratio) => ratio <= limit });
export const under = (limit) => ({ text: `under ${limit}`, holds: (ratio) => ratio < limit });
export const atLeast = (limit) => ({ text: `at least ${limit}`, holds: (ratio) => ratio >= limit });

/** Prints each `{ title, comparison, target }` whose two sides were both measured. A miss makes the exit code 1. */
export function printTargets(targets) {
  if (targets.some(({ comparison, target }) => comparison && !target.holds(comparison.ratio))) process.exitCode = 1;
  printTable(
    ['Comparison', 'Ratio', 'Range over rounds', 'Target', 'Holds'],
    targets
      .filter(({ comparison }) => comparison)
      .map(({ title, comparison, target }) => [
        title,
        ratioCell(comparison),
        `${comparison.low.toFixed(2)} to ${comparison.high.toFixed(2)}`,
        target.text,
        target.holds(comparison.ratio) ? 'yes' : '**no**',
      ]),
  );
}

/** Prints a figure beside its budget, and returns whether it is within it. */
export function printBudget(title, figure, budget) {
  const holds = figure <= budget;
  if (!holds) process.exitCode = 1;
  console.log(`${title}: ${count(figure)}, ${holds ? 'within' : '**over**'} the budget of ${count(budget)}.\n`);
  return holds;
}
