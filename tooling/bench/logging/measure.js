import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRegistry, scopeValue } from '@needle/core';
import { lifecycles } from '@needle/pipeline';

const [library, format, lineCount = 500_000] = process.argv.slice(2);

const hasContext = format === 'context';
/** Requests take turns, a line each, as they do in a busy server. */
const REQUESTS = Array.from({ length: 10 }, (_, index) => ({
  requestId: `3b241101-e2bb-4255-8caf-4136c566a96${index}`,
  tenant: 'acme',
  userId: 1000 + index,
}));

/** Each writes a level, a time, the logger's name and the message. `loggerFor` returns the logger of one request. */
const loggers = {
  async needle(filename, registry) {
    const { logging } = await import('@needle/logging');
    const options = format === 'text' ? { filename } : { filename, defaultMessageFormat: 'json' };
    if (hasContext) options.context = ({ requestId, tenant, userId }) => ({ requestId, tenant, userId });
    const logger = registry.use(logging(options)).logFor('app');
    return { logger, loggerFor: () => logger, flush: () => registry.logs.close() };
  },
  async pino(filename) {
    const { default: pino } = await import('pino');
    const destination = pino.destination({ dest: filename, sync: true });
    const logger = pino({ base: { name: 'app' } }, destination);
    // Not `end()`, which would add the wait for an fsync to pino's time.
    return { logger, loggerFor: (fields) => logger.child(fields), flush: () => destination.flushSync() };
  },
};

/** Needle rolls its file, so the lines may be spread over several. */
function checkLines(folder, count) {
  const lines = readdirSync(folder).flatMap((name) => readFileSync(join(folder, name), 'utf8').match(/.+/g) ?? []);
  const numbers = new Set(lines.map((line) => Number(/Served request (\d+) in time/.exec(line)?.[1])));
  assert.equal(lines.length, count, `${lines.length} of ${count} lines were written.`);
  for (let index = 0; index < count; index++) assert(numbers.has(index), 'A line is missing.');
  if (hasContext) for (const line of lines) assert.match(line, /"requestId":"3b24.*"tenant":"acme","userId":100\d/);
}

async function linesPerSecond(folder, count) {
  mkdirSync(folder);
  // Requests are threads for both libraries, so that both pay for an `await` in one.
  const registry = createRegistry().use(lifecycles());
  for (const name of Object.keys(REQUESTS[0])) registry.register(name, scopeValue());
  const { logger, loggerFor, flush } = await loggers[library](join(folder, 'app.log'), registry);
  const start = performance.now();
  let next = 0;
  async function request(log) {
    while (next < count) await log.info(`Served request ${next++} in time`);
  }
  if (hasContext)
    await Promise.all(REQUESTS.map((fields) => registry.runThread(() => request(loggerFor(fields)), fields)));
  else while (next < count) logger.info(`Served request ${next++} in time`);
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
