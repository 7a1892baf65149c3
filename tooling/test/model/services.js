// The services that a program registers. They are the same for Needle and for the reference, and note all that
// happens to them.

export const follow = (container, path) => path.reduce((each, name) => each[name], container);
export const resolve = async (container, path) => follow(container, path.slice(0, -1)).resolve(path.at(-1));

/** What a factory makes. Its label, such as `b2@7`, says that step 2 registered it and step 7 began to build it. */
export class Thing {
  /** What it has looked up through its `c` since its factory ended. */
  heldLate = [];
  hasAskedLate = false;
  disposals = [];
  /** Its disposer waits at a gate. The requests that a closing server waits for may still look it up. */
  isClosing = false;
  checks = [];

  constructor(fields) {
    Object.assign(this, fields);
    this.held = this.answers.flat().filter((each) => each instanceof Thing);
  }

  /** Whether a container must close it. */
  get isOwned() {
    return this.disposer !== 'none' && !['prototype', 'value'].includes(this.model);
  }

  toString() {
    const label = this.version === undefined ? this.label : `${this.label}v${this.version}`;
    return this.model === 'prototype' ? `${label}(${this.held.join(', ')})` : label;
  }
}

export class Services {
  step = 0;
  /** Counts the times that the program has come to rest. */
  turn = 0;
  /** The milliseconds that have passed. */
  now = 0;
  /** The names whose factories throw. */
  broken = new Set();
  /** The names whose health checks throw. */
  sick = new Set();
  prototypes = new Set();
  /** Each call of a factory. */
  runs = [];
  things = [];
  /** Without gates, nothing waits for the program. */
  hasGates = true;
  /** Called in each start hook. */
  onStarting = () => {};
  /** An unrelated registry, which factories reach as a program reaches a module's variable. */
  library;
  /** How a factory looks up one of its needs, if that is a path. */
  #byPath = {
    get: (c, path) => (path[0] === 'lib' ? this.library[path[1]] : follow(c, path)),
    resolve: async (c, path) => (path[0] === 'lib' ? this.library.resolve(path[1]) : resolve(c, path)),
  };
  #subject;
  #gates = [];
  #events = 0;

  constructor(subject) {
    this.#subject = subject;
  }

  /** The gates that builds, checks and disposers wait at, in an order that does not depend on which woke first. */
  get gates() {
    return this.#gates.sort((a, b) => a.label.localeCompare(b.label) || a.order - b.order);
  }

  open(gate) {
    this.#gates = this.#gates.filter((each) => each !== gate);
    gate.open();
  }

  value(name, id = name + this.step) {
    return this.#make({ id, label: id, model: 'value', disposer: 'symbol', answers: [] });
  }

  /** Gives the factory and the options for a generated registration. */
  define(service, lookups = this.#byPath) {
    const { name, model, needs, isAsync, waitsFirst, together, disposer, check, cleansUp, signal } = service;
    const { id = name + this.step, readsConfig, absentAt, hooks } = service;
    if (model === 'prototype') this.prototypes.add(name);
    const begin = (c, key) => {
      const label = `${id}${key === undefined ? '' : `[${key}]`}@${this.step}`;
      const run = { service, label, key, step: this.step, order: this.#events++, cleanUps: [], starts: [], stops: [] };
      this.runs.push(run);
      if (signal) this.#watchSignal(run, c);
      if (cleansUp) this.#addCleanUp(run, c);
      if (hooks) this.#addHooks(run, c, hooks);
      if (readsConfig) run.version = c.config[readsConfig];
      return run;
    };
    const end = (run, c, answers) => {
      if (cleansUp) this.#addCleanUp(run, c);
      if (this.broken.has(name)) throw new Error('broken');
      if ((run.version + (run.key ?? 0)) % 2 === absentAt) throw this.#subject.absent();
      return this.#make({ id, label: run.label, version: run.version, run, model, disposer, c, answers });
    };
    const build = (c, _point, key) => {
      const run = begin(c, key);
      const answers = needs.map((need) => lookups.get(c, need));
      return end(run, c, answers);
    };
    // A gate follows each wait, so builds that wake together do nothing until the program picks one of them.
    const buildAsync = async (c, _point, key) => {
      const run = begin(c, key);
      const gate = () => this.#gate(run, run.label, signal === 'obeyed' ? run.signal : undefined);
      const answers = [];
      if (waitsFirst) await gate();
      if (service.nests) {
        answers.push(await this.#connectInside(c, { ...service, id }, run));
        await gate();
      }
      for (const some of together || !needs.length ? [needs] : needs.map((need) => [need])) {
        answers.push(...(await Promise.all(some.map((need) => lookups.resolve(c, need)))));
        await gate();
      }
      const thing = end(run, c, answers);
      // Whoever awaits the factory hears of its result in the microtask after this one.
      queueMicrotask(() => (run.landed = this.#events++));
      return thing;
    };

    const options = { model };
    for (const key of ['eager', 'exclusive', 'tags']) if (service[key] !== undefined) options[key] = service[key];
    if (disposer === 'option' || disposer === 'failing') options.dispose = (thing) => this.#close(thing);
    if (disposer === 'gated') options.dispose = (thing) => this.#closeAtGate(thing);
    if (check) options.healthCheck = (thing) => this.#check(thing, name, check === 'gated');
    return [isAsync ? buildAsync : build, options];
  }

  /** Makes a registry of its own, as an SDK might, and takes a connection from it. A child's uses the outer services. */
  async #connectInside(c, outer, run) {
    const { id, nests, needs } = outer;
    const inner = this.#subject.createRegistry(nests === 'child' ? { parent: c } : {});
    const shared = { name: outer.name, hooks: outer.hooks, isInScope: outer.isInScope, isLibrary: outer.isLibrary };
    const own = { id: `${id}/conn`, home: inner, model: 'singleton', isAsync: true, disposer: 'option' };
    this.#subject.onDispose(c, () => {
      // A service is closing until its clean-ups have ended.
      const disposal = inner.dispose();
      const end = () => (run.isClosing = false);
      run.isClosing = true;
      disposal.then(end, end);
      return disposal;
    });
    inner.registerAsync('conn', ...this.define({ ...shared, ...own, needs: nests === 'child' ? needs : [] }));
    await inner.start();
    return inner.resolve('conn');
  }

  #moment() {
    return { step: this.step, turn: this.turn, now: this.now, began: this.#events++, ended: this.#events++ };
  }

  async #gate({ order }, label, signal) {
    if (!signal?.aborted && this.hasGates) {
      await new Promise((open) => {
        const gate = { label, order, open };
        this.#gates.push(gate);
        signal?.addEventListener('abort', () => this.open(gate));
      });
    }
    if (signal?.aborted) throw new Error('stopped');
  }

  #watchSignal(run, c) {
    run.signal = this.#subject.signalOf(c);
    const note = () => (run.aborted = this.#moment());
    if (run.signal.aborted) note();
    run.signal.addEventListener('abort', note);
  }

  #addCleanUp(run, c) {
    const cleanUp = { added: this.#moment(), calls: [] };
    run.cleanUps.push(cleanUp);
    this.#subject.onDispose(c, () => void cleanUp.calls.push(this.#moment()));
  }

  /** A hook that is gated ends when its gate opens. */
  #addHooks(run, c, kind) {
    const hook = (calls, what) => () => {
      const call = this.#moment();
      calls.push(call);
      if (kind !== 'gated') return undefined;
      call.ended = Infinity;
      return this.#gate(run, `the ${what} hook of ${run.label}`).then(() => (call.ended = this.#events++));
    };
    this.#subject.onStart(c, () => {
      const starting = hook(run.starts, 'start')();
      this.onStarting(run);
      if (kind === 'failing') throw new Error('cannot start');
      return starting;
    });
    this.#subject.onStop(c, hook(run.stops, 'stop'));
  }

  #check(thing, name, isGated) {
    const judge = () => {
      if (this.sick.has(name)) throw new Error('sick');
    };
    thing.checks.push(this.#moment());
    return isGated ? this.#gate(thing.run, `the check of ${thing.label}`).then(judge) : judge();
  }

  #make(fields) {
    const thing = new Thing({ ...fields, step: this.step, turn: this.turn, madeAt: this.#events++ });
    if (thing.disposer === 'symbol') thing[Symbol.dispose] = () => this.#close(thing);
    if (thing.disposer === 'async') thing[Symbol.asyncDispose] = () => this.#closeSlowly(thing);
    this.things.push(thing);
    return thing;
  }

  #close(thing) {
    thing.disposals.push(this.#moment());
    if (thing.disposer === 'failing') throw new Error('cannot close');
  }

  async #closeSlowly(thing) {
    this.#close(thing);
    for (let tick = 0; tick < 8; tick++) await null;
    thing.disposals.at(-1).ended = this.#events++;
  }

  async #closeAtGate(thing) {
    this.#close(thing);
    thing.isClosing = true;
    await this.#gate(thing.run, `the disposer of ${thing.label}`);
    thing.isClosing = false;
    thing.disposals.at(-1).ended = this.#events++;
  }
}
