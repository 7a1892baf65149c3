import { type Container, graphOf } from '@needle/core';
import { refuse } from '@needle/internal';
import { isContainer } from '../is-container.js';
import { itself } from '../libraries/install.js';
import { documentOf, jsonOf, policyFor } from '../page/document.js';
import type { Snapshot } from '../page/snapshot.js';
import { now } from './clock.js';
import { instancesSeenFrom } from './failures.js';
import { watchHealth } from './health-watch.js';
import { History } from './history.js';
import { sourcesOf } from './sources.js';
import { statesOf } from './states.js';

/** A request of `node:http` or `node:http2`, described so that the types do not need Node's. */
export interface InspectorRequest {
  readonly method?: string | undefined;
  readonly headers: { readonly accept?: string | undefined };
}

/** Its response. */
export interface InspectorResponse {
  statusCode: number;
  readonly headersSent?: boolean;
  getHeaderNames(): string[];
  removeHeader(name: string): unknown;
  setHeader(name: string, value: string): unknown;
  end(body: string): unknown;
}

const HEADERS = {
  'content-type': 'text/plain; charset=utf-8',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  vary: 'accept',
};

function send(response: InspectorResponse, status: number, body: string, headers = {}): void {
  // A timeout in the application may have answered while the health checks ran.
  if (response.headersSent) return;
  // Middleware that ran earlier may have opened the application to other sites.
  for (const name of response.getHeaderNames()) if (name.startsWith('access-control-')) response.removeHeader(name);
  for (const [name, value] of Object.entries({ ...HEADERS, ...headers })) response.setHeader(name, value);
  response.statusCode = status;
  response.end(body);
}

function snapshotOf(registry: Container, history: History): Required<Snapshot> {
  const graph = graphOf(registry);
  for (const node of graph.nodes) node.buildTime ??= history.buildTimes.get(node.fullName);
  const { start, startUp, refreshes, removals } = history;
  const builds = startUp.builds(graph);
  const instances = instancesSeenFrom(registry);
  const sources = sourcesOf(registry, instances, refreshes);
  const states = statesOf(registry, graph, instances, removals);
  return { graph, running: { at: now(), start, builds, refreshes, sources, states } };
}

/**
 * Returns a read-only request handler that shows a running registry in a browser: its graph, the state of each service,
 * start-up, health and the latest refreshes. The handler works at any path. It has no authentication, so mount it behind
 * your own.
 *
 * @param registry - Pass it before `start()`, so that the inspector sees the builds.
 * @throws `INVALID_CONFIGURATION` if `registry` is not a container.
 * @example
 * ```ts
 * import { createServer } from 'node:http';
 * import { createRegistry } from '@needle/core';
 * import { inspector } from '@needle/extras';
 *
 * const registry = createRegistry().registerAsync('database', async () => new Map());
 * createServer(inspector(registry)).listen(9000, '127.0.0.1');
 * await registry.start();
 * ```
 */
export function inspector(
  registry: Container,
): (request: InspectorRequest, response: InspectorResponse) => Promise<void> {
  if (!isContainer(registry)) refuse('inspector() takes a registry.');
  const container = itself(registry);
  const history = new History(container);
  const latestHealth = watchHealth(container);

  return async ({ method, headers }, response) => {
    if (method !== 'GET' && method !== 'HEAD') {
      return send(response, 405, 'The inspector answers only GET and HEAD.\n', { allow: 'GET, HEAD' });
    }
    const health = method === 'GET' ? await latestHealth() : undefined;
    const snapshot = snapshotOf(container, history);
    snapshot.running.health = health;
    // The page asks its own address for news, so it works wherever it is mounted.
    const isData = !!headers.accept?.startsWith('application/json');
    send(response, 200, method === 'HEAD' ? '' : isData ? jsonOf(snapshot) : documentOf(snapshot), {
      'content-type': isData ? 'application/json' : 'text/html; charset=utf-8',
      'content-security-policy': `${policyFor(snapshot)}; frame-ancestors 'none'`,
    });
  };
}
