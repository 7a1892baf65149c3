import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { createRegistry, scopeValue } from '@needle/core';
import { Application } from './app/application.js';
import { Authenticator } from './app/authenticator.js';
import { Database } from './app/database.js';
import type { Logger } from './app/logger.js';
import { Server } from './app/server.js';
import { Session } from './app/session.js';
import { View } from './app/view.js';
import { passwords, tokens } from './scrypt.js';

/** The forum, with its data in `folder`. Nothing runs until `start()`. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the chain is the type
export const createForum = (folder: string, log: Logger = console) =>
  createRegistry()
    .registerValue('log', log)
    .registerValue('passwords', passwords)
    .registerValue('tokens', tokens)
    .registerAsync('database', (c) => Database.open({ file: join(folder, 'forum.db'), cacheKiB: 2048 }, c.log))
    .registerClass('authenticator', Authenticator, ['database', 'passwords', 'tokens', 'log'])
    .register('view', () => new View('Needle forum'))
    .register('request', scopeValue<IncomingMessage>())
    .registerClass('session', Session, ['request', 'authenticator'], { model: 'scoped' })
    .registerClass('application', Application, ['database', 'session', 'view'], { model: 'scoped' })
    .registerAsync('server', (c) => {
      const respond = async (request: IncomingMessage) => {
        await using scope = c.createScope({ request });
        return await scope.application.respond(request);
      };
      return Server.listen(0, respond, c.log);
    });

export type Forum = ReturnType<typeof createForum>;
