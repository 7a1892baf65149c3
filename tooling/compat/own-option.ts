// A plugin declares an option whose name core also uses. This changes Needle's types, so it is compiled alone.
import { createRegistry } from '@needle/core';

declare module '@needle/core' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ServiceOptions<T> {
    healthCheck?: string;
  }
}

export const path: string | undefined = createRegistry()
  .register('db', () => ({}), { healthCheck: '/ping' })
  .point('db').options.healthCheck;
