import { printable } from '../printable.js';
import type { Verification } from '../verify/types.js';

const counted = (count: number, noun: string): string => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;

/** A verification, for a person to read. */
export function reportOf({ faults, warnings = [], unchecked, graph }: Verification): string {
  const services = graph.nodes.filter((node) => node.model !== 'missing');
  const totals = [counted(services.length, 'service'), counted(faults.length, 'fault')];
  if (warnings.length) totals.push(counted(warnings.length, 'warning'));
  if (unchecked.length) totals.push(`${unchecked.length} not fully checked`);

  const paragraphs = [
    ...faults.map(({ code, path, message }) => [
      path.length ? `${code}: ${path.join(' -> ')}` : code,
      `  ${message.replace(` (${path.join(' -> ')})`, '')}`,
    ]),
    ...warnings.map(({ message }) => ['Warning:', `  ${message}`]),
    ...(unchecked.length
      ? [['Not fully checked:', ...unchecked.map((each) => `  ${each.fullName}: ${each.reason}`)]]
      : []),
    [`${totals.join(', ')}.`],
  ];
  return `${paragraphs.map((lines) => lines.map(printable).join('\n')).join('\n\n')}\n`;
}
