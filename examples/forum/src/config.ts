import { join } from 'node:path';
import { loadLogConfig, type LoggingOptions } from '@needle/logging';
import { type ConfigSource, layers } from '@needle/refresh';
import { envSource, fileSource } from '@needle/refresh/node';
import { z } from 'zod';

/** A number, or the digits of one, since a variable holds only text. */
const digits = z
  .string()
  .regex(/^\d+(\.\d+)?$/)
  .transform(Number);
const numeric = (number: z.ZodNumber) => z.preprocess((value) => digits.safeParse(value).data ?? value, number);
const integer = (min: number, max: number) => numeric(z.int().min(min).max(max));

const BAD_URL = 'Expected a URL that begins with postgres://. In a password, write / as %2F, # as %23 and ? as %3F';

/** What the settings must hold. It also gives `c.config` its type. */
export const schema = z.strictObject({
  title: z.string().trim().min(1).max(80),
  port: integer(0, 65_535),
  digest: z.strictObject({ everySeconds: numeric(z.number().min(0).max(604_800)).default(60) }).prefault({}),
  database: z.strictObject({
    cacheKiB: integer(1, 1_048_576).default(2048),
    url: z.url({ protocol: /^postgres(ql)?$/, error: BAD_URL }).optional(),
    poolSize: integer(1, 1000).default(10),
  }),
});

/** A folder's forum.yml, and over it the variables that begin with FORUM_. */
export const settingsIn = (folder: string): ConfigSource =>
  layers(fileSource(join(folder, 'forum.yml')), envSource('FORUM_'));

/** The file alone, for a trial, which no variable may lead to a real database. The editor saves it in one step. */
export const trialSettingsIn = (folder: string): ConfigSource =>
  fileSource(join(folder, 'forum.yml'), { settleTime: 1 });

/** The options in a folder's logging.yml. Unless they say where the log goes, it stays in that folder. */
export function logOptionsIn(folder: string): LoggingOptions {
  const options = loadLogConfig(join(folder, 'logging.yml'));
  return options.device ? options : { filename: join(folder, 'forum.log'), ...options };
}
