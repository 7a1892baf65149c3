import { afterRealDelay } from '@needle/internal';
import { isData } from '../data/data.js';

const MANY_VALUES = 10_000;

function isLarge(data: unknown): boolean {
  const values = [data];
  for (const value of values) {
    if (!isData(value)) continue;
    const inner: readonly unknown[] = Array.isArray(value) ? value : Object.keys(value);
    if (values.length + inner.length > MANY_VALUES) return true;
    values.push(...Object.values(value));
  }
  return false;
}

/** Lets timers and requests run between two passes over large data. The second timer is for a test runner that fakes the first. */
export const pauseIfLarge = (data: unknown): Promise<void> | undefined =>
  isLarge(data) ? new Promise((resolve) => (setTimeout(resolve), afterRealDelay(1, resolve))) : undefined;
