// The reference: what the manual says of containers, written for plainness and with no thought of speed.
import { AsyncLocalStorage } from 'node:async_hooks';
import { NAMES } from '../programs.js';
import { addCleanUp, close, signalOf } from './disposal.js';
import { failure } from './failure.js';
import { addHook } from './hooks.js';
import { lookUp, seenFrom } from './lookup.js';
import { dirty, drain, follow, refresh } from './refresh.js';
import { start } from './start.js';
import { tick } from './waits.js';

const SCOPE_VALUE = Symbol('scope value');
const currentThread = new AsyncLocalStorage();

/** All that the containers of one program share. */
export class Reference {
  /** Every build that has begun. */
  builds = [];
  scopes = [];
  starts = new Set();
  /** Batches of old builds, each with the scopes that it waits for. */
  draining = [];
  refreshes = 0;
  /** The refreshes whose turn has come. */
  rebuilds = new Set();
  /** The build whose factory is running, up to its first `await`. */
  running;
  waits = new Set();
  /** Orders events. */
  clock = 0;
  /** The milliseconds that have passed. */
  now = 0;
  currentThread = currentThread;
  /** The program has done something whose outcome the manual leaves open. */
  isUnspecified = false;
  /** In this step, the manual leaves open which factories run. */
  mayRunAny = false;
  /** The codes of the errors that have arisen in this step. Of several, any may be the first to reach a caller. */
  codes = new Set();
  /** The refresh that is under way could build in another order. */
  isOrderOpen = false;

  get isLost() {
    return this.isUnspecified || this.isOrderOpen;
  }

  /** A refresh that is under way may or may not take up a change that the program makes. */
  noteMeddling() {
    if (this.refreshes) this.isUnspecified = true;
  }

  onDispose = (c, cleanUp) => addCleanUp(c.asker, cleanUp);
  onStart = (c, hook) => addHook(c.asker, 'start', hook);
  onStop = (c, hook) => addHook(c.asker, 'stop', hook);
  signalOf = (c) => signalOf(c.asker);
  tick = (ms) => tick(this, ms);
  scopeValue = () => SCOPE_VALUE;

  createRegistry({ parent }) {
    // How a factory shares its builds with a child of its own is left to the invariants.
    if (parent?.asker) this.isUnspecified = true;
    return createContainer(this, 'registry', parent?.place);
  }

  createRoot({ hasPlugins, refreshTimeout }, { source }) {
    const root = createContainer(this, 'registry');
    this.refreshTimeout = refreshTimeout;
    if (hasPlugins) follow(root, source);
    const namespace = createContainer(this, 'namespace', root.place).own;
    root.own.definitions.set('ns', { name: 'ns', model: 'namespace', owner: root.own, namespace });
    return root;
  }
}

/** A place is where lookups start: the containers to search, nearest first, and the one that disposes what is built. */
function createContainer(world, kind, parent) {
  const container = { world, kind, definitions: new Map(), slots: new Map(), refreshes: 0, openedAt: ++world.clock };
  const home = kind === 'namespace' ? parent.home : container;
  container.place = { chain: [container, ...(parent?.chain ?? [])], home };
  // A child of a disposed registry may be born disposed.
  if (parent?.home.isClosed) world.isUnspecified = true;
  container.view = (place, asker) => new View(place, asker);
  return new View(container.place);
}

function copyDefinitions(from, to) {
  for (const [name, definition] of from.definitions) {
    const copy = { ...definition, owner: to };
    if (copy.namespace) {
      copy.namespace = createContainer(to.world, 'namespace', to.place).own;
      copyDefinitions(definition.namespace, copy.namespace);
    }
    to.definitions.set(name, copy);
  }
}

/** What a program holds as a container, and a factory as its `c`. */
class View {
  constructor(place, asker) {
    this.place = place;
    this.asker = asker;
  }

  get own() {
    return this.place.chain[0];
  }

  #open() {
    if (this.place.home.isClosed) throw failure('DISPOSED');
    return this.own;
  }

  #define(name, definition) {
    const owner = this.#open();
    // Nor does the manual say which outlives which, of a thread and a scope that registers a service for it.
    if (definition.model === 'threaded' && owner.kind === 'scope') owner.world.isUnspecified = true;
    if (this.place.home.kind === 'registry') owner.world.noteMeddling();
    owner.definitions.set(name, { name, owner, ...definition });
  }

  register(name, factory, options) {
    this.#define(name, factory === SCOPE_VALUE ? { model: 'scopeValue' } : { factory, ...options });
  }

  registerAsync(name, factory, options) {
    this.#define(name, { factory, isAsync: true, ...options });
  }

  registerValue(name, value) {
    this.#define(name, { model: 'value', factory: () => value });
  }

  find(name) {
    // Core lets a `c` that looks at a namespace from a scope or child outlive that scope or child.
    if (this.place.home.isClosed && this.own.place.home !== this.place.home) this.own.world.isUnspecified = true;
    const definition = this.place.chain.find(({ definitions }) => definitions.has(name))?.definitions.get(name);
    if (!definition) throw failure('SERVICE_NOT_FOUND');
    return definition;
  }

  get(name) {
    return lookUp(this, this.find(name), false);
  }

  async resolve(name) {
    try {
      return await lookUp(this, this.find(name), true);
    } catch (error) {
      this.own.world.codes.add(error.code);
      throw error;
    }
  }

  get ns() {
    const { namespace } = this.find('ns');
    if (this.place.home.isClosed || namespace.place.home.isClosed) throw failure('DISPOSED');
    return new View(seenFrom(namespace, this.place.home), this.asker);
  }

  createScope(values) {
    const { world } = this.#open();
    const scope = createContainer(world, 'scope', this.place);
    for (const [name, value] of Object.entries(values)) scope.registerValue(name, value);
    world.scopes.push(scope.own);
    return scope;
  }

  async runThread(work, values) {
    const scope = this.createScope(values);
    scope.own.isThread = true;
    await currentThread.run(scope.own, work, scope);
    await scope.dispose();
  }

  fork() {
    const fork = createContainer(this.own.world, 'registry', this.place.chain[1]?.place);
    copyDefinitions(this.own, fork.own);
    return fork;
  }

  async start(options = {}) {
    await start(this.#open(), options);
  }

  async refresh(name) {
    await refresh(this, name);
  }

  dirty(name) {
    dirty(this, name);
  }

  async dispose({ timeout } = {}) {
    const { own } = this;
    // Its timeout may end a start that has none.
    if (timeout && [...own.world.waits].some((wait) => wait.timeout === Infinity)) own.world.isUnspecified = true;
    own.isClosed = true;
    if (own.kind === 'registry') own.world.noteMeddling();
    const errors = close(own.world.builds.filter(({ place }) => place.home === own));
    drain(own.world);
    if (errors.length) throw new AggregateError(errors);
  }
}

for (const name of [...NAMES, 'config']) {
  Object.defineProperty(View.prototype, name, {
    get() {
      return this.get(name);
    },
  });
}
