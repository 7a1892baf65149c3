// Times the loading of one file by `fileSource`, and the parsing of its text by the format's library, in turns.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileSource } from '@needle/refresh/node';
import { median } from '../harness/statistics.js';

const [file, format, services] = process.argv.slice(2);
const require = createRequire(new URL('../../../packages/config-file/', import.meta.url));

/** Each parser, and how many turns are timed after as many to warm up. */
const [parse, turns] = {
  json: [JSON.parse, 20],
  toml: [(text) => require('smol-toml').parse(text), 10],
  // The library's check for repeated keys takes quadratic time, which would flatter Needle.
  yaml: [(text) => require('yaml').parse(text, { uniqueKeys: false }), 2],
}[format];

/** Processor time, which includes a worker thread's. */
async function timeOf(read) {
  const start = process.cpuUsage();
  const data = await read();
  const { user, system } = process.cpuUsage(start);
  assert.equal(data[`service${services - 1}`].port, services - 1);
  return (user + system) * 1000;
}

const [text, source] = [readFileSync(file, 'utf8'), fileSource(file)];
const [ours, theirs] = [[], []];
for (let turn = 0; turn < 2 * turns; turn++) {
  ours.push(await timeOf(() => source.load()));
  theirs.push(await timeOf(() => parse(text)));
}
console.log(JSON.stringify({ load: median(ours.slice(turns)), parse: median(theirs.slice(turns)) }));
