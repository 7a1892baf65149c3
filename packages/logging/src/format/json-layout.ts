import type { Severity } from '../level.js';
import { processId } from '../node-modules.js';
import type { Redaction } from '../secrets/secrets.js';
import { quote } from '../values/to-json.js';
import { dateFormatter } from './date.js';
import type { Layout } from './entry.js';
import { contentAsJson } from './record.js';

/** JSON Lines for one level of one logger. Other programs read these fields: add to them, never rename one. */
export function jsonLayout(name: string, level: Severity, redaction: Redaction): Layout {
  const formatDate = dateFormatter();
  const fixed = `","level":"${level}","name":${quote(name)},"pid":${processId()},`;
  return (entry) => `{"time":"${formatDate(entry.time)}${fixed}${redaction.apply(entry, contentAsJson)}}\n`;
}
