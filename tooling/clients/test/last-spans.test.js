import assert from 'node:assert/strict';
import { killLaunched, launchNode } from '../../test/program.js';

/** A program whose exporter takes longer than the second that `run` leaves a process after a failure. */
const program = ({ open = '', close = '', exported = 'console.log(`exported ${names}`), done({ code: 0 })' }) => `
  import { createRegistry } from '@needle/core';
  import { run } from '@needle/extras';
  import { spans } from '@needle/logging/otel';
  import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';

  const exporter = {
    export(batch, done) {
      const names = batch.map(({ name }) => name);
      setTimeout(() => (${exported}), 1200);
    },
    async shutdown() {},
  };
  const provider = new NodeTracerProvider({
    spanProcessors: [new BatchSpanProcessor(exporter, { scheduledDelayMillis: 600_000 })],
  });
  provider.register();
  const registry = createRegistry()
    .use(spans({ trace: ['db'], flush: () => provider.forceFlush() }))
    .registerAsync('db', async () => {
      ${open};
      return { query() {}, [Symbol.dispose]() { ${close} } };
    });
  await run(registry, { onStart: () => (registry.db.query(), process.kill(process.pid, 'SIGTERM')) });`;

describe('the spans of a batch processor, under run', () => {
  const ALL = ['needle.start', 'db.query', 'needle.dispose'];
  const cases = {
    'are all exported after SIGTERM': [{}, 0, ALL],
    'are all exported after a shutdown that failed': [{ close: 'throw new Error("Stuck")' }, 1, ALL],
    'are all exported after a start that failed': [
      { open: 'throw new Error("Refused")' },
      1,
      ['needle.start', 'needle.dispose'],
    ],
    'cost only a warning if the collector is down': [
      { exported: 'done({ code: 1, error: new Error("Collector down") })' },
      0,
      [],
      /Cannot export the last spans \(Collector down\)/,
    ],
  };
  const endings = new Map();
  // The programs mostly wait, so they run side by side.
  before(() => {
    for (const [title, [parts]] of Object.entries(cases)) {
      endings.set(title, launchNode(['--input-type=module', '--eval', program(parts)], { cwd: import.meta.dirname }));
    }
  });
  after(killLaunched);

  for (const [title, [, expectedCode, names, warning]] of Object.entries(cases)) {
    it(title, async () => {
      const { code, output } = await endings.get(title).ended;
      const exported = [...output.matchAll(/^exported (.*)/gm)].flatMap((match) => match[1].split(','));
      assert.deepEqual([code, exported], [expectedCode, names], output);
      if (warning) assert.match(output, warning);
    });
  }
});
