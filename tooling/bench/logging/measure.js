import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [library, format, lineCount = 500_000] = process.argv.slice(2);

/** Each writes a level, a time, the logger's name and the message. */
const loggers = {
  async needle(filename) {
    const { createRegistry } = await import('@needle/core');
    const { logging } = await import('@needle/logging');
    const options = format === 'json' ? { filename, defaultMessageFormat: 'json' } : { filename };
    const { logs } = createRegistry().use(logging(options));
    return { logger: logs.get('app'), flush: () => logs.close() };
  },
  async pino(filename) {
    const { default: pino } = await import('pino');
    const destination = pino.destination({ dest: filename, sync: true });
    // Not `end()`, which would add the wait for an fsync to pino's time.
    return { logger: pino({ base: { name: 'app' } }, destination), flush: () => destination.flushSync() };
  },
};

/** Needle rolls its file, so the lines may be spread over several. */
function checkLines(folder, count) {
  const lines = readdirSync(folder).flatMap((name) => readFileSync(join(folder, name), 'utf8').match(/.+/g) ?? []);
  const numbers = new Set(lines.map((line) => Number(/Served request (\d+) in time/.exec(line)?.[1])));
  assert.equal(lines.length, count, `${lines.length} of ${count} lines were written.`);
  for (let index = 0; index < count; index++) assert(numbers.has(index), 'A line is missing.');
}

async function linesPerSecond(folder, count) {
  mkdirSync(folder);
  const { logger, flush } = await loggers[library](join(folder, 'app.log'));
  const start = performance.now();
  for (let index = 0; index < count; index++) logger.info(`Served request ${index} in time`);
  // A logger that buffers has to hand its lines over before the clock stops.
  await flush();
  const seconds = (performance.now() - start) / 1000;
  checkLines(folder, count);
  return count / seconds;
}

const folder = mkdtempSync(join(tmpdir(), 'needle-bench-'));
try {
  await linesPerSecond(join(folder, 'warm-up'), 20_000);
  console.log(JSON.stringify({ rate: await linesPerSecond(join(folder, 'timed'), Number(lineCount)) }));
} finally {
  rmSync(folder, { recursive: true });
}
