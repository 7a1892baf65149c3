import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createRegistry, scopeValue } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { Window } from 'happy-dom';
import sinon from 'sinon';

const folder = join(import.meta.dirname, '../..');
const ALIASES = { 18: { react: 'react-18', 'react-dom': 'react-dom-18' }, 19: {} };
const ENTRY = `
  export * as React from 'react';
  export * from 'react-dom/client';
  export { renderToPipeableStream, renderToString } from 'react-dom/server';
  export { createBindings } from './dist/index.js';`;

const loaded = {};

/** Bundles the built package with one version of React, so that both versions can run in one process. */
function load(version) {
  const outfile = join(folder, `node_modules/.cache/react-${version}.cjs`);
  buildSync({
    stdin: { contents: ENTRY, resolveDir: folder },
    absWorkingDir: folder,
    alias: ALIASES[version],
    external: ['@needle/*'],
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    platform: 'node',
    outfile,
  });
  const bundle = createRequire(import.meta.url)(outfile);
  expect(bundle.React.version).to.match(new RegExp(`^${version}\\.`));
  return bundle;
}

/** Waits until `read` returns `expected`. */
export async function eventually(read, expected) {
  const end = Date.now() + 20_000;
  for (;;) {
    try {
      return expect(read()).to.deep.equal(expected);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
    await new Promise((resolve) => setImmediate(() => setTimeout(resolve)));
  }
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** A registry whose scoped `room` holds the singleton `pool`. `log` lists what was opened and closed. */
export function chat() {
  const log = [];
  const resource = (name) => {
    log.push(`open ${name}`);
    const service = { name, isOpen: true };
    service[Symbol.dispose] = () => ((service.isOpen = false), log.push(`close ${name}`));
    return service;
  };
  const registry = createRegistry()
    .use(lifecycles())
    .use(refresh())
    .registerValue('url', 'a')
    .register('title', () => ({ name: 'title' }))
    .register('pool', (c) => resource(`pool ${c.url}`))
    .register('id', scopeValue())
    .register('draft', (c) => resource(`draft ${c.id}`), { model: 'scoped' })
    .register('room', (c) => resource(`room ${c.id} on ${c.pool.name}`), { model: 'scoped' });
  return { registry, log, resource };
}

/** React and fresh bindings, with components that most tests need. */
function kitOf(bundle) {
  const { React } = bundle;
  const bindings = bundle.createBindings();
  const h = React.createElement;
  const renders = {};
  /** Shows a service's `name`, or the service itself, and counts its renders under `as`. */
  function Show({ service, args = [], as = service }) {
    const value = bindings.useService(service, ...args);
    renders[as] = (renders[as] ?? 0) + 1;
    return `[${value.name ?? value}]`;
  }
  class Boundary extends React.Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render() {
      return this.state.error ? `${this.state.error.code}: ${this.state.error.message}` : this.props.children;
    }
  }
  return {
    ...bundle,
    ...bindings,
    h,
    renders,
    show: (service, ...args) => h(Show, { service, args }),
    showAs: (as, service, ...args) => h(Show, { service, args, as }),
    scope: (values, ...children) => h(bindings.Scope, { values }, ...children),
    provide: (container, ...children) => h(bindings.Provider, { container }, ...children),
    suspense: (...children) => h(React.Suspense, { fallback: 'waiting' }, ...children),
    boundary: (...children) => h(Boundary, null, ...children),
  };
}

/** Gives `t` a document, and `render`, `text` and `unmount`. There is no `act`, so React schedules as in a browser. */
function openPage(t, isStrict) {
  const window = new Window();
  Object.assign(globalThis, { window, document: window.document });
  window.addEventListener('error', (event) => event.preventDefault());
  t.element = window.document.createElement('div');
  t.wrap = (content) => (isStrict ? t.h(t.React.StrictMode, null, content) : content);
  t.render = (content) => (t.root ??= t.createRoot(t.element)).render(t.wrap(content));
  t.shows = (text) => eventually(() => t.element.textContent, text);
  // A component subscribes in a passive effect, which React runs in a later task.
  t.settled = () => new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
  t.unmount = () => t.root?.unmount();
  return async () => {
    t.unmount();
    // React's scheduler reads `window` in the tasks that it has queued.
    await t.settled();
    delete globalThis.window;
    delete globalThis.document;
    await window.happyDOM.close();
  };
}

/**
 * Describes `tests` for each version of React, in each of `modes`: plain, StrictMode, or on a server. A warning of
 * React fails the test.
 */
export function describeWithReact(title, modes, tests) {
  for (const version of Object.keys(ALIASES)) {
    for (const mode of modes) {
      describe(`${title} (React ${version}, ${mode})`, () => {
        const t = {};
        let closePage;
        beforeEach(() => {
          for (const key of Object.keys(t)) delete t[key];
          Object.assign(t, kitOf((loaded[version] ??= load(version))), chat());
          closePage = mode === 'server' ? undefined : openPage(t, mode === 'StrictMode');
          t.errors = sinon.stub(console, 'error');
        });
        afterEach(async () => {
          await closePage?.();
          t.errors.restore();
          const isWarning = ([first]) => typeof first === 'string' && !/^(The above error|%o\n)/.test(first);
          expect(t.errors.args.filter(isWarning)).to.deep.equal([]);
        });
        tests(t, Number(version));
      });
    }
  }
}
