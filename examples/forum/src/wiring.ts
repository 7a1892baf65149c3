import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { createRegistry, live, scopeValue } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { lifecycles } from '@needle/pipeline';
import { Application } from './app/application.js';
import { Authenticator } from './app/authenticator.js';
import { Database } from './app/database.js';
import type { Logger } from './app/logger.js';
import { Server } from './app/server.js';
import { Session } from './app/session.js';
import { Stopwatch } from './app/stopwatch.js';
import { View } from './app/view.js';
import { passwords, tokens } from './scrypt.js';
import { timedBy } from './timing.js';

/** The forum, with its data in `folder`. Nothing runs until `start()`. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the chain is the type
export function createForum(folder: string, log: Logger = console) {
  const forum = createRegistry()
    .use(lifecycles())
    .use(interceptors())
    .registerValue('log', log)
    .registerValue('passwords', passwords)
    .registerValue('tokens', tokens)
    .registerAsync('database', (c) => Database.open({ file: join(folder, 'forum.db'), cacheKiB: 2048 }, c.log))
    .registerClass('authenticator', Authenticator, ['database', 'passwords', 'tokens', 'log'])
    .register('view', () => new View('Needle forum'))

    // One of each per request.
    .register('request', scopeValue<IncomingMessage>())
    .register('session', (c) => new Session(c.request, c.authenticator), { model: 'threaded' })
    .register('stopwatch', () => new Stopwatch('database'), { model: 'threaded', mainThread: true })

    .register('application', (c) => new Application(c.database, live(c, 'session'), c.view, live(c, 'stopwatch')))
    .registerAsync('server', (c) => {
      const application = live(c, 'application');
      return Server.listen(0, (request) => c.runThread(() => application.respond(request), { request }), c.log);
    });

  forum.intercept('database').with((c) => timedBy(live(c, 'stopwatch')));
  return forum;
}

export type Forum = ReturnType<typeof createForum>;
