// Builds or disposes many services that wait at the same time, and prints the processor time for each.
import assert from 'node:assert/strict';
import { createRegistry, live } from '@needle/core';
import { lifecycles } from '@needle/pipeline';

const scenario = process.argv[2];
const [size, together] = process.argv.slice(3).map(Number);

/** Both sizes handle this many services in all, so that the small one is not measured in colder code. */
const SERVICES_IN_ALL = 30_000;

const keys = Array.from({ length: size }, (_, index) => `key${index}`);
const multiton = { model: 'multiton' };
let done = 0;

function starting(factoryFor) {
  const registry = createRegistry();
  keys.forEach((key, index) => registry.registerAsync(key, factoryFor(index)));
  return () => registry.start({ parallel: true });
}

/** Each returns the work to time, which counts `done` up once for each key. */
const prepare = {
  flat: () => starting(() => async () => ++done),

  chain: () =>
    starting((index) => async (c) => {
      await undefined;
      if (index < size - 1) await c.resolve(keys[index + 1]);
      return ++done;
    }),

  keys() {
    const registry = createRegistry().use(lifecycles());
    registry.registerAsync('client', async () => ++done, multiton);
    return () => Promise.all(keys.map((key) => registry.resolve('client', key)));
  },

  holders() {
    const registry = createRegistry().use(lifecycles());
    registry.register('pool', () => ({ [Symbol.dispose]() {} }), multiton);
    registry.register('client', (c, _, key) => ({ pool: live(c, 'pool', key) }), {
      ...multiton,
      dispose: () => void done++,
    });
    for (const key of keys) registry.get('client', key).pool.toString();
    return () => registry.dispose();
  },
}[scenario];

async function timePerService() {
  let microseconds = 0;
  for (let handled = 0; handled < SERVICES_IN_ALL; handled += size * together) {
    const works = Array.from({ length: together }, prepare);
    const before = process.cpuUsage();
    done = 0;
    await Promise.all(works.map((work) => work()));
    const { user, system } = process.cpuUsage(before);
    microseconds += user + system;
    assert.equal(done, size * together);
  }
  return (microseconds * 1000) / SERVICES_IN_ALL;
}

await timePerService();
console.log(JSON.stringify({ time: await timePerService() }));
