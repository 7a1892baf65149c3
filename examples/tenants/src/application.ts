import type { RefreshOptions } from '@needle/refresh';
import { listen } from './server.js';
import { createServices } from './services.js';

/** The whole program. The server depends on the port alone, so no change of tenants rebuilds it. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the chain is the type
export function createApplication(file: string, options: RefreshOptions) {
  const services = createServices(file, options);
  return services.registerAsync('server', (c) => listen(services, c.config.port));
}
