import { createRegistry } from '@needle/core';
import { expectRejection } from './support/failures.js';
import { gate } from './support/turns.js';

describe('a start while another is under way', () => {
  it('is refused at once if the registry has been disposed', async () => {
    const registry = createRegistry().registerAsync('database', () => gate());
    void registry.start();
    await registry.dispose();
    await expectRejection(registry.start(), 'DISPOSED', /start\(\)/);
  });

  it('is a cycle if a factory of that start calls it', async () => {
    const registry = createRegistry().registerAsync('again', () => registry.start());
    await expectRejection(registry.start(), 'CIRCULAR_DEPENDENCY', /again -> start\(\)/);
  });
});
