// Prints how many of the things that a program has let go of are still in memory. Run with --expose-gc.
import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { absent, createRegistry, live } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { evict, refresh } from '@needle/refresh';

const registry = createRegistry()
  .use(lifecycles())
  .use(refresh())
  .register('bus', () => new EventEmitter().setMaxListeners(0))
  .register('box', (_c, _point, key) => (key.description === 'absent' ? raise(absent()) : {}), { model: 'multiton' });
const bus = live(registry, 'bus');

function raise(error) {
  throw error;
}

function listen() {
  function handler() {
    this.off('tick', handler);
  }
  bus.on('tick', handler);
  return handler;
}

/** A symbol is a multiton's key by identity, and a WeakRef can watch it. */
function lookUp(description) {
  const key = Symbol(description);
  registry.optional('box', key);
  return key;
}

async function survivors(make, finish) {
  const refs = Array.from({ length: 1000 }, () => new WeakRef(make()));
  await finish?.(refs);
  await sleep(0);
  globalThis.gc();
  return refs.filter((ref) => ref.deref()).length;
}

const counts = {
  'listeners that leave one by one': await survivors(() => [listen(), registry.bus.emit('tick')][0]),
  'listeners that leave together': await survivors(listen, () => registry.bus.emit('tick') && sleep(1100)),
  'keys that are dirtied': await survivors(lookUp, () => registry.dirty('box')),
  'keys that are evicted': await survivors(lookUp, (refs) =>
    Promise.all(refs.map((ref) => evict(registry, 'box', ref.deref()))),
  ),
  'keys that are absent': await survivors(() => lookUp('absent')),
  'keys that are in use': await survivors(lookUp),
};
console.log(JSON.stringify(counts));
await registry.dispose();
