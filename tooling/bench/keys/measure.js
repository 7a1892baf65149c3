// Changes one key of many, over and over, and looks up its service again.
import { createRegistry } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { evict, refresh } from '@needle/refresh';
import { timeOperation } from '../harness/timing.js';

const [scenario, size] = process.argv.slice(2);
const keys = Array.from({ length: Number(size) }, (_, index) => `tenant${index}`);

let built = 0;
let data = Object.fromEntries(keys.map((key) => [key, { version: 0 }]));
const registry = createRegistry()
  .use(lifecycles())
  .use(refresh())
  .registerValue('config', data, { tracked: true })
  .register('pool', (c, _, key) => ({ version: c.config[key].version, serial: ++built }), { model: 'multiton' });
const client = (key) => (c) => ({ pool: c.pool(key) });
for (const key of keys) registry.register(key, client(key), { eager: scenario === 'assign-eager' }).get(key);

const assign = (key) => void registry.config[key].version++;
const change = {
  assign,
  async 'assign-eager'(key) {
    const before = registry.get(key);
    for (assign(key); registry.get(key) === before;) await undefined;
  },
  replace: (key) => registry.replace('config', (data = { ...data, [key]: { version: data[key].version + 1 } })),
  evict: (key) => evict(registry, 'pool', key),
}[scenario];

let turn = 0;
await timeOperation({
  async operation() {
    const key = keys[turn++ % keys.length];
    const before = registry.get(key);
    await change(key);
    return registry.get(key) !== before;
  },
  accepts: (isNew) => isNew,
  inspect() {
    if (built > keys.length + turn) throw new Error("Another key's pool was rebuilt.");
  },
});
