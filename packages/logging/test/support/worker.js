import { createRegistry, live, scopeValue } from '@needle/core';
import { logging } from '@needle/logging';
import { lifecycles } from '@needle/pipeline';

const registry = createRegistry()
  .use(lifecycles())
  .use(logging({ trace: ['users'], defaultMessageFormat: '%p %C: %m', context: ({ path }) => ({ path }) }))
  .register('path', scopeValue())
  .register('lazy', () => ({}))
  .register('users', () => ({ find: async () => new Map([['joined', new Date(0)]]) }));

async function handle() {
  await registry.users.find({ password: 'hunter2' });
  const log = registry.logFor('app');
  log.warn('served', live(registry, 'lazy'), new Uint8Array(2));
  registry.logs.configure({ device: 'stderr', defaultMessageFormat: 'json' });
  log.info('as JSON');

  const records = [];
  registry.logs.configure({ sink: (record) => records.push(record) });
  try {
    registry.logs.writeTo('app.log');
  } catch (error) {
    log.error(error);
  }
  return Response.json(records);
}

export default {
  fetch: (request) => registry.runThread(handle, { path: new URL(request.url).pathname }),
};
