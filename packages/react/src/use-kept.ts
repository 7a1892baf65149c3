import * as React from 'react';
import { isSame } from './same.js';

/** A value, and the effect that runs while a mounted component has it. */
export type Kept<T> = [value: T, effect: () => () => void];

/**
 * Returns the value that `make` returned for the last commit, unless `key` has changed or `renew` was called since.
 * Unlike `useMemo`, it compares by content, and React never drops the value.
 */
export function useKept<T>(useEffect: typeof React.useEffect, key: unknown[], make: (renew: () => void) => Kept<T>): T {
  const [, render] = React.useState<object>();
  const ref = React.useRef<[unknown[], ...Kept<T>]>(undefined);
  const renew = (): void => {
    ref.current = undefined;
    render({});
  };
  const kept: [unknown[], ...Kept<T>] = isSame(ref.current?.[0], key) ? ref.current! : [key, ...make(renew)];
  useEffect(() => (ref.current = kept)[2](), [kept]);
  return kept[1];
}
