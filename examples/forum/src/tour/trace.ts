import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { heading, row } from './print.js';

/** Prints what the log holds of the sign-up, and checks the whole log for the secrets. */
export function showTrace(folder: string, secrets: string[]): void {
  heading('The sign-up in forum.log, traced as logging.yml asks');
  const log = readFileSync(join(folder, 'forum.log'), 'utf8');
  assert.ok(!secrets.some((secret) => log.includes(secret)), 'the log holds a secret');

  const traced = [...log.matchAll(/ -- (\w+): ((?:signUp|addUser)\b.*)/g)];
  assert.equal(traced.length, 4, 'the log lacks a call or a result');
  for (const [, service, message] of traced) row(service!, message!);
}
