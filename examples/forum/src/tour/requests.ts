import assert from 'node:assert/strict';
import type { Answer, Visitor } from '../visitor.js';
import { heading, row } from './print.js';

export const CREDENTIALS = { name: 'reader', password: 'a thread through every eye' };

function step(label: string, answer: Answer, status: number, note: string): void {
  assert.equal(answer.status, status, `${label}: expected status ${status}, got ${answer.status}`);
  row(label, `${status} ${note}`);
}

/** Signs up, signs in and posts, as a browser would. */
export async function showRequests(visitor: Visitor): Promise<void> {
  heading('Requests');
  const signedUp = await visitor.submit('/sign-up', CREDENTIALS);
  assert.match(String(signedUp.headers['set-cookie']), /HttpOnly; SameSite=Lax/);
  step('sign up', signedUp, 303, 'with an HttpOnly, SameSite cookie');

  await visitor.submit('/sign-out');
  step('sign out, then post', await visitor.submit('/posts', { text: 'Hello?' }), 403, 'refused');

  await visitor.submit('/sign-in', CREDENTIALS);
  step('sign in, then post', await visitor.submit('/posts', { text: '<b>Hello</b>' }), 303, 'stored');

  const page = await visitor.get('/');
  const escaped = '&#60;b&#62;Hello&#60;/b&#62;';
  assert.ok(page.body.includes(escaped), 'the page lacks the escaped post');
  step('list', page, 200, `shows it escaped: ${escaped}`);

  // One call finds the user and one the posts: the stopwatch has seen no other request.
  const timing = String(page.headers['server-timing']);
  assert.match(timing, /^database;dur=[\d.]+;desc="2 calls"$/);
  row('timed by an interceptor', `Server-Timing: ${timing}`);
}
