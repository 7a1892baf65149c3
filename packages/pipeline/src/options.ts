import type {} from '@needle/core';

declare module '@needle/core' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ServiceOptions<T> {
    /** For the `initialize` element: the method to call in place of `initializeService`. It must exist. */
    initMethod?: string | symbol;
    /** For the `threaded` element: outside any thread, give one instance for the main thread in place of an error. */
    mainThread?: boolean;
  }
}
