import * as React from 'react';
import { isSame } from './same.js';

/** A value, and the effect that runs while a mounted component has it. */
export type Kept<T> = [value: T, effect: () => () => void];

type Keyed<T> = [key: unknown[], ...Kept<T>];

/**
 * Returns the value that `make` returned for the last commit, unless `key` has changed or `renew` was called since.
 * Unlike `useMemo`, it compares by content, and React never drops the value.
 */
export const useKept = <T>(
  useEffect: typeof React.useEffect,
  key: unknown[],
  make: (renew: () => void) => Kept<T>,
): T => {
  // The array serves as a ref. Replacing it drops the value, and renders the component again.
  const [committed, setCommitted] = React.useState<[Keyed<T>?]>([]);
  const kept: Keyed<T> = isSame(committed[0]?.[0], key) ? committed[0]! : [key, ...make(() => setCommitted([]))];
  useEffect(() => (committed[0] = kept)[2](), [kept]);
  return kept[1];
};
