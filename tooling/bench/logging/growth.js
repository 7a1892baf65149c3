// Prints the CPU time of one job at one size.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LogFactory } from '@needle/logging';

const jobs = {
  /** Each line fills a file. */
  async rolls(size, folder) {
    const logs = new LogFactory({ filename: join(folder, 'app.log'), rollSize: 10 });
    for (let line = 0; line <= size; line++) logs.get('app').info('a line');
    await logs.close();
    assert.equal(readdirSync(folder).length, size + 1);
  },
  spaces(size) {
    let written = 0;
    const log = new LogFactory({ device: { write: (text) => (written += text.length) } }).get('app');
    const error = new Error(`a${' '.repeat(size)}b`);
    for (let line = 0; line < 200; line++) log.error(error);
    assert(written >= 200 * size);
  },
};

async function cpuOf(job, size) {
  const folder = mkdtempSync(join(tmpdir(), 'needle-bench-'));
  try {
    const before = process.cpuUsage();
    await job(size, folder);
    const { user, system } = process.cpuUsage(before);
    return user + system;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [job, size] = [jobs[process.argv[2]], Number(process.argv[3])];
await cpuOf(job, 1000);
console.log(JSON.stringify({ cpu: await cpuOf(job, size) }));
