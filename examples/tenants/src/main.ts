import type { AddressInfo } from 'node:net';
import { run } from '@needle/extras';
import { createApplication } from './application.js';

const application = createApplication(process.argv[2] ?? 'tenants.yml', {
  onRefresh: ({ rebuilt, removed }) => console.log('Applied:', { rebuilt, removed }),
  onError: (error) => console.error(error.message),
});

await run(application, {
  onStart: () => console.log(`Listening on http://127.0.0.1:${(application.server.address() as AddressInfo).port}`),
});
