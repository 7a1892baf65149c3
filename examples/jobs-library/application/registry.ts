import { createRegistry, mount, onStart, onStop, taggedAnywhere } from '@needle/core';
import { liveConfig, refresh, type RefreshOptions } from '@needle/refresh';
import { fileSource } from '@needle/refresh/node';
import { jobs, type Options } from 'needle-example-jobs';
import { accounts, billing, Bulk, Urgent } from './features.js';

type Config = { urgent: Options; bulk: Options };

/** An application with two queues, whose options follow a file. */
export const createApplication = (file: string, options: RefreshOptions = {}) =>
  createRegistry({ strict: true })
    .use(refresh(options))
    .use(liveConfig<'config', Config>('config', fileSource(file)))
    .registerValue('hooks', { onStart, onStop })
    .use(
      mount('urgent', jobs, { with: { options: (c) => c.config.urgent, handlers: (c) => taggedAnywhere(c, Urgent) } }),
    )
    .use(mount('bulk', jobs, { with: { options: (c) => c.config.bulk, handlers: (c) => taggedAnywhere(c, Bulk) } }))
    .use(mount('accounts', accounts))
    .use(mount('billing', billing));
