import type { Severity } from '../level.js';
import { processId } from '../node-modules.js';
import type { Redaction } from '../secrets/secrets.js';
import { quote } from '../values/to-json.js';
import type { Layout } from './entry.js';
import { contentAsJson } from './record.js';

/** JSON Lines for one level of one logger. Other programs read these fields: add to them, never rename one. */
export function jsonLayout(name: string, level: Severity, redaction: Redaction): Layout {
  const fixed = `","level":"${level}","name":${quote(name)},"pid":${processId()},"message":`;
  let head = '';
  let timeOfHead = NaN;
  return (entry) => {
    if (entry.time !== timeOfHead) {
      // Lines come in bursts. `join` returns one flat string, which is faster to copy than a sum of strings.
      head = ['{"time":"', new Date((timeOfHead = entry.time)).toISOString(), fixed].join('');
    }
    return `${head}${redaction.apply(entry, contentAsJson)}}\n`;
  };
}
