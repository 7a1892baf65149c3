import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApplication } from './registry.js';

const folder = mkdtempSync(join(tmpdir(), 'jobs-'));
const file = join(folder, 'jobs.json');
const configure = (concurrency: number): void =>
  writeFileSync(
    file,
    JSON.stringify({ urgent: { concurrency: 4, capacity: 10 }, bulk: { concurrency, capacity: 1000 } }),
  );

let onRebuilt: (names: readonly string[]) => void;
const rebuilt = new Promise<readonly string[]>((resolve) => (onRebuilt = resolve));

configure(1);
const registry = await createApplication(file, { onRefresh: (result) => onRebuilt(result.rebuilt) }).start();
console.log(await registry.urgent.queue.add('welcome', 'Ada'));
console.log(await registry.bulk.queue.add('charge', 250));

configure(8);
console.log(`Rebuilt: ${(await rebuilt).join(', ')}`);
console.log(await registry.bulk.queue.add('digest', 'Ada'));

await registry.dispose();
rmSync(folder, { recursive: true });
