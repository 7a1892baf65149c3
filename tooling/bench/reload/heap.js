// Preloaded into needle-dev. It answers each message with the size of the heap after a full collection.
import { setTimeout as sleep } from 'node:timers/promises';

process.on('message', async () => {
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await sleep(50);
  }
  process.send(process.memoryUsage().heapUsed);
});
process.channel?.unref();
