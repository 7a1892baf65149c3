import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Credentials } from './authenticator.js';
import type { Database } from './database.js';
import { LargeForm, readForm } from './form.js';
import { Refusal } from './refusal.js';
import type { Reply } from './server.js';
import type { Session } from './session.js';
import type { Stopwatch } from './stopwatch.js';
import type { Transaction } from './transaction.js';
import type { Page, View } from './view.js';

/** Takes the query of a GET, or the form of a POST. */
type Action = (fields: URLSearchParams) => Reply | Promise<Reply>;

const PAGE_SIZE = 20;
const MAX_POST_LENGTH = 2000;

const goHome = (cookie?: string): Reply => ({
  status: 303,
  headers: { location: '/', ...(cookie && { 'set-cookie': cookie }) },
});

const pageReply = (body: string): Reply => ({
  status: 200,
  headers: { 'content-type': 'text/html; charset=utf-8' },
  body,
});

const credentialsIn = (form: URLSearchParams): Credentials => ({
  name: form.get('name')?.trim() ?? '',
  password: form.get('password') ?? '',
});

/** The forum's routes. `session`, `transaction` and `stopwatch` must be those of the request in hand. */
export class Application {
  readonly #routes: Record<string, [method: 'GET' | 'POST', action: Action]> = {
    '/': ['GET', (query) => this.#list(query.get('before'))],
    '/digest': ['GET', () => this.#digest()],
    '/style.css': ['GET', () => ({ status: 200, headers: { 'content-type': 'text/css' }, body: this.view.stylesheet })],
    '/sign-up': ['POST', async (form) => this.#welcome(await this.session.signUp(credentialsIn(form)), form)],
    '/sign-in': ['POST', async (form) => this.#welcome(await this.session.signIn(credentialsIn(form)), form)],
    '/sign-out': ['POST', async () => goHome(await this.session.signOut())],
    '/posts': ['POST', (form) => this.#post(form)],
  };

  constructor(
    private readonly database: Database,
    private readonly session: Session,
    private readonly transaction: Transaction,
    private readonly view: View,
    private readonly stopwatch: Stopwatch,
  ) {}

  async respond(request: IncomingMessage): Promise<Reply> {
    const reply = await this.#route(request);
    return { ...reply, headers: { ...reply.headers, 'server-timing': this.stopwatch.header } };
  }

  async #route(request: IncomingMessage): Promise<Reply> {
    let form: URLSearchParams | undefined;
    try {
      const url = URL.parse(request.url ?? '', 'http://forum');
      const route = url?.pathname.startsWith('/') && this.#routes[url.pathname];
      if (!url || !route) throw new Refusal(404, 'There is no such page.');
      const [method, action] = route;
      const allowed = method === 'GET' ? ['GET', 'HEAD'] : [method];
      if (!allowed.includes(request.method ?? ''))
        throw new Refusal(405, `This address takes ${method} requests.`, { allow: allowed.join(', ') });
      if (method === 'POST') form = await readForm(request);
      // The reply waits for the commit, so a visitor is never told of a post that was not stored.
      return await this.transaction.run(() => action(form ?? url.searchParams));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error instanceof LargeForm) form = error.form;
      const typed = { name: form?.get('name') ?? undefined, text: form?.get('text') ?? undefined };
      const { headers, body } = await this.#page(undefined, { problem: error.message, typed });
      return { status: error.status, headers: { ...headers, ...error.headers }, body };
    }
  }

  #list(before: string | null): Promise<Reply> {
    if (before !== null && !/^\d{1,15}$/.test(before)) throw new Refusal(400, '"before" must be the number of a post.');
    return this.#page(before === null ? undefined : Number(before));
  }

  async #digest(): Promise<Reply> {
    return pageReply(
      this.view.renderDigest(await this.session.user(), await this.database.findLatestDigest(PAGE_SIZE)),
    );
  }

  /** Answers a visitor who has just signed in. A redirect would lose the draft that came with the form. */
  async #welcome(cookie: string, form: URLSearchParams): Promise<Reply> {
    const text = form.get('text');
    if (!text) return goHome(cookie);
    const reply = await this.#page(undefined, { typed: { text } });
    return { ...reply, headers: { ...reply.headers, 'set-cookie': cookie } };
  }

  async #post(form: URLSearchParams): Promise<Reply> {
    const user = await this.session.user();
    const text = (form.get('text') ?? '').replaceAll('\r\n', '\n').trim();
    if (!user) throw new Refusal(403, 'Sign in to post.');
    if (!text || text.length > MAX_POST_LENGTH) throw new Refusal(422, `A post is 1 to ${MAX_POST_LENGTH} characters.`);
    if (/[^\P{Cc}\n\t]/u.test(text)) throw new Refusal(422, 'A post cannot hold control characters.');
    // Each form has an id of its own. A double click sends the same id and text twice.
    const id = form.get('id');
    const submission =
      id &&
      createHash('sha256')
        .update(JSON.stringify([user.id, id, text]))
        .digest('base64url');
    if (!submission || (await this.database.addSubmission(submission))) await this.database.addPost(user, text);
    return goHome();
  }

  async #page(before: number | undefined, extra?: Pick<Page, 'problem' | 'typed'>): Promise<Reply> {
    // One post more than is shown tells whether there is a next page.
    const found = await this.database.listPosts(PAGE_SIZE + 1, before);
    const posts = found.slice(0, PAGE_SIZE);
    const older = found.length > PAGE_SIZE ? posts.at(-1)?.id : undefined;
    return pageReply(this.view.render({ user: await this.session.user(), posts, older, ...extra }));
  }
}
