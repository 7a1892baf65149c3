import { readFileSync, writeFileSync } from 'node:fs';
import { createRegistry } from '@needle/core';
import { loadLogConfig, logging } from '@needle/logging';
import { same } from './same.js';

export async function run(): Promise<void> {
  writeFileSync('logging.yml', "filename: logs/app.log\ntrace: [calc]\ndefault-message-format: '%p %C: %m'\n");
  const registry = createRegistry()
    .use(logging(await loadLogConfig('logging.yml')))
    .register('calc', () => ({ add: (a: number, b: number) => a + b }));

  registry.logFor('app').info(`${registry.calc.add(1, 2)} it is`);
  await registry.dispose();
  same(readFileSync('logs/app.log', 'utf8'), 'DEBUG calc: add( 1, 2 )\nDEBUG calc: add => 3\nINFO app: 3 it is\n');
}
