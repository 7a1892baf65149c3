import type { RefreshOptions } from '@needle/refresh';
import { listen } from './server.js';
import { createServices } from './services.js';

/** The whole program. The server depends on the port alone, so no change of tenants rebuilds it. */
export function createApplication(file: string, options: RefreshOptions) {
  const services = createServices(file, options);
  return services.registerAsync('server', (c) => listen(services, c.config.port));
}
