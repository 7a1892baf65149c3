import type { IncomingMessage } from 'node:http';
import {
  absent,
  type Container,
  createRegistry,
  live,
  onDispose,
  onStart,
  onStop,
  scopeValue,
  signalOf,
} from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { logging } from '@needle/logging';
import { lifecycles, outcomeOf } from '@needle/pipeline';
import { type ConfigSource, liveConfig, refresh, type RefreshOptions } from '@needle/refresh';
import crypto from 'needle-example-crypto';
import { Application } from './app/application.js';
import { Authenticator } from './app/authenticator.js';
import { Database } from './app/database.js';
import { writeDigest } from './app/digest.js';
import { Job } from './app/job.js';
import { Server } from './app/server.js';
import { Session } from './app/session.js';
import { Stopwatch } from './app/stopwatch.js';
import { Transaction } from './app/transaction.js';
import { View } from './app/view.js';
import { logOptionsIn, schema, settingsIn } from './config.js';
import { healthReply } from './health-reply.js';
import { openDriver } from './open-driver.js';
import { timedBy } from './timing.js';

export interface ForumOptions {
  /** Where the forum's files are. By default `NEEDLE_FORUM_FOLDER`, or else the working folder. */
  folder?: string;
  /** Hears each reload of the settings. */
  reloads?: RefreshOptions;
  /** By default the folder's forum.yml, and over it the variables that begin with FORUM_. */
  settings?: ConfigSource;
}

/** Registers the forum's services. Nothing runs until `start()`. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the chain is the type
export function registerServices(container: Container, options: ForumOptions = {}) {
  const { folder = process.env.NEEDLE_FORUM_FOLDER ?? '.', reloads, settings = settingsIn(folder) } = options;
  const forum = container
    .use(lifecycles())
    .use(interceptors())
    .use(
      logging({ ...logOptionsIn(folder), context: (scope: { requestId?: string }) => ({ request: scope.requestId }) }),
    )
    .use(refresh({ timeout: 15_000, ...reloads }))
    .use(liveConfig('config', settings, { schema }))
    .use(crypto)

    // One per request or run of a job. Outside those, each statement stands alone.
    .register(
      'transaction',
      (c) => {
        const transaction = new Transaction();
        // A request commits before it answers. A job leaves that to the end of its thread.
        onDispose(c, () => transaction.isOpen && (outcomeOf(c).ok ? transaction.commit() : transaction.rollBack()));
        return transaction;
      },
      { model: 'threaded', mainThread: true },
    )
    .registerAsync(
      'database',
      async (c, point) => {
        const driver = await openDriver(c.config.database, folder, c.logFor(point), signalOf(c));
        return new Database(driver, live(c, 'transaction'));
      },
      { healthCheck: (database) => database.check() },
    )
    .register('authenticator', (c, point) => {
      const { passwords, tokens } = c.crypto;
      return new Authenticator(c.database, passwords, tokens, c.logFor(point));
    })
    .register('view', (c) => new View(c.config.title))

    // One of each per request.
    .register('request', scopeValue<IncomingMessage>())
    .register('requestId', scopeValue<string>())
    .register('session', (c) => new Session(c.request, c.authenticator), { model: 'threaded' })
    .register('stopwatch', () => new Stopwatch('database'), { model: 'threaded', mainThread: true })

    .register('application', (c) => {
      return new Application(c.database, live(c, 'session'), live(c, 'transaction'), c.view, live(c, 'stopwatch'));
    })
    .registerAsync('server', (c, point) => {
      // Through `live`, the server stays up while all that is behind it is rebuilt.
      const application = live(c, 'application');
      const respond = (request: IncomingMessage, requestId: string) =>
        request.url === '/health'
          ? healthReply(c)
          : c.runThread(() => application.respond(request), { request, requestId });
      return Server.listen(c.config.port, respond, c.logFor(point));
    })
    .register(
      'digestJob',
      (c, point) => {
        const { everySeconds } = c.config.digest;
        if (!everySeconds) throw absent('digest.everySeconds is 0');
        const [database, transaction] = [live(c, 'database'), live(c, 'transaction')];
        const job = new Job(everySeconds, () => c.runThread(() => writeDigest(database, transaction)), c.logFor(point));
        // It is built for every edit of its interval, and runs only if all of that edit is accepted.
        onStart(c, () => job.start());
        onStop(c, () => job.stop());
        return job;
      },
      { eager: true },
    );

  forum.intercept('database').with((c) => timedBy(live(c, 'stopwatch')));
  return forum;
}

export type Forum = ReturnType<typeof registerServices>;

/** A new registry with the forum's services. */
export const createForum = (folder: string, reloads?: RefreshOptions, settings?: ConfigSource): Forum =>
  registerServices(createRegistry(), { folder, reloads, settings });
