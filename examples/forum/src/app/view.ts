import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Digest, Post, User } from './database.js';
import { type Content, html, type Markup } from './html.js';

export interface Page {
  user: User | undefined;
  posts: Post[];
  /** The id below which the next page starts, if there is one. */
  older?: number;
  /** Why the request was refused. */
  problem?: string;
  /** What the visitor had typed, so that a refusal loses nothing. */
  typed?: { name?: string; text?: string };
}

const STYLESHEET = readFileSync(new URL('style.css', import.meta.url), 'utf8');

const draftField = (text = ''): Markup =>
  html`<textarea name="text" rows="3" placeholder="Say something" aria-label="Your post">${text}</textarea>`;

/** A draft is a field of this form, so that it survives signing in. */
const signInForm = ({ name = '', text }: NonNullable<Page['typed']>): Markup => html`
  <form method="post" action="/sign-in" class="row">
    <input name="name" value="${name}" placeholder="Name" aria-label="Name" autocomplete="username" required />
    <input name="password" type="password" placeholder="Password" aria-label="Password" required />
    <button class="primary">Sign in</button>
    <button formaction="/sign-up">Sign up</button>
    ${text && draftField(text)}
  </form>
`;

const signOutForm = ({ name }: User): Markup => html`
  <form method="post" action="/sign-out" class="row">
    <span class="faint">Signed in as ${name}</span>
    <button>Sign out</button>
  </form>
`;

const postForm = (text?: string): Markup => html`
  <form method="post" action="/posts" class="row">
    <input type="hidden" name="id" value="${randomUUID()}" />
    ${draftField(text)}
    <button class="primary">Post</button>
  </form>
`;

function timeOf(at: number): Markup {
  const time = new Date(at).toISOString();
  return html`<time datetime="${time}">${time.slice(0, 16).replace('T', ' ')} UTC</time>`;
}

const article = ({ author, text, postedAt }: Post): Markup => html`
  <article>
    <header><b>${author}</b> ${timeOf(postedAt)}</header>
    <p>${text}</p>
  </article>
`;

/** Renders the forum's pages. */
export class View {
  readonly stylesheet = STYLESHEET;

  constructor(private readonly title: string) {}

  render({ user, posts, older, problem, typed = {} }: Page): string {
    return this.#document(user, [
      problem && html`<p role="alert">${problem}</p>`,
      user ? postForm(typed.text) : signInForm(typed),
      posts.length ? posts.map(article) : html`<p class="faint">No posts yet.</p>`,
      older && html`<p><a href="/?before=${older}">Older posts</a></p>`,
    ]);
  }

  renderDigest(user: User | undefined, digest: Digest | undefined): string {
    if (!digest) return this.#document(user, html`<p class="faint">There is no digest yet.</p>`);
    const { madeAt, count, posts } = digest;
    const heading = html`<h2>${count} new ${count === 1 ? 'post' : 'posts'} ${timeOf(madeAt)}</h2>`;
    return this.#document(user, [heading, posts.map(article)]);
  }

  #document(user: User | undefined, content: Content): string {
    return html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${this.title}</title>
          <link rel="stylesheet" href="/style.css" />
        </head>
        <body>
          <header>
            <h1><a href="/">${this.title}</a></h1>
            <a href="/digest">Digest</a>
            ${user && signOutForm(user)}
          </header>
          <main>${content}</main>
        </body>
      </html>`.source;
  }
}
