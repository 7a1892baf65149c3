// Runs a program against a subject, which is Needle or the reference, and says what each step brought about.
import { strandedAmong } from './invariants.js';
import { TICK } from './programs.js';
import { Services } from './services.js';
import { Source } from './source.js';
import { steps } from './steps.js';

// Factories and disposers wait only for gates and promises, so all that can happen has happened by the next turn.
const nextTurn = () => new Promise(setImmediate);

/** More than the builds, checks and disposers of any program can use up, one after another. */
const MOST_TICKS = 100;

function errorText(error) {
  if (error instanceof AggregateError) return `throws ${error.errors.length} errors`;
  return `throws ${error.code ?? error.stack}`;
}

export const factsOf = ({ ran, made, closed, lifecycle, outcomes }) =>
  [ran, made, closed, lifecycle, outcomes].flat().join('; ');

/** A step as a failure's message shows it. */
export const lineOf = (number, report) =>
  `${String(number).padStart(3)}  ${report.text}${factsOf(report) && `  // ${factsOf(report)}`}`;

export class Run {
  steps = steps;
  source = new Source();
  /** Gives the next starts their signal. */
  controller = new AbortController();
  /** What went to the `onError` of refresh. */
  reports = [];
  /** The steps in which a refresh succeeded. */
  refreshed = new Set();
  /** What each step gave, once it has. */
  results = [];
  /** The steps whose promises have not settled, each with its timeout. */
  unsettled = new Map();
  /** The steps that outlasted their timeouts. */
  overdue = [];
  /** The services that a synchronous lookup handed out after their disposal. */
  handedOutClosed = [];
  /** The services that were found open, and holding one that is closed. */
  stranded = new Set();
  hasDisposedRegistry = false;
  #containers = [];
  #outcomes = [];

  constructor(subject, { hasPlugins, hasOthers, refreshTimeout }) {
    Object.assign(this, { subject, hasPlugins, hasOthers, refreshTimeout, services: new Services(subject) });
  }

  async begin() {
    const { subject, source, reports } = this;
    const onRefresh = () => this.refreshed.add(this.services.step);
    const callbacks = { onRefresh, onError: (error) => reports.push(error) };
    this.add('root', await subject.createRoot(this, { source, ...callbacks }));
    if (this.hasOthers) {
      this.services.library = await subject.createRoot(this, { source: new Source(), ...callbacks });
      this.add('root', this.services.library, { id: 'lib', isLibrary: true });
    }
    return this;
  }

  add(kind, container, more) {
    const id = more?.id ?? kind + (this.services.step || '');
    const entry = { id, home: id, kind, container, ...more };
    this.#containers.push(entry);
    if (kind === 'root')
      this.#containers.push({ ...entry, id: `${id}.ns`, kind: 'namespace', container: container.ns });
  }

  pick(number, kinds) {
    const candidates = this.#containers.filter(({ kind }) => kinds?.includes(kind) ?? true);
    return candidates[number % candidates.length];
  }

  dispose({ kind, container, end }, options) {
    this.hasDisposedRegistry ||= kind === 'root' || kind === 'child';
    return end ? end() : container.dispose(options);
  }

  /** Notes what `work` gives or throws, whenever that is. */
  observe(work, timeout) {
    const { step } = this.services;
    const note = (text) => {
      this.unsettled.delete(step);
      if (text) this.#outcomes.push(`step ${step} ${text}`);
    };
    const give = (value) => note((this.results[step] = value) && `gives ${value}`);
    const fail = (error) => note(errorText(error));
    this.unsettled.set(step, timeout);
    try {
      const result = work();
      if (result instanceof Promise) return void result.then(give, fail);
      if (result?.disposals?.length && !result.isClosing && !result.run?.isClosing) this.handedOutClosed.push(result);
      give(result);
    } catch (error) {
      fail(error);
    }
  }

  /** Takes one step. An awaited one opens every gate, before and after. */
  async take(step) {
    this.services.step++;
    if (step.awaited) await this.openAllGates();
    const text = await this.steps[step.kind](this, step);
    await this.rest();
    if (step.awaited) await this.openAllGates();
    if (!this.hasDisposedRegistry && !this.services.gates.length) {
      for (const fault of strandedAmong(this.services.things)) this.stranded.add(fault);
    }
    return this.#report(text && (step.awaited ? `await ${text}` : text));
  }

  /** Lets every build end, and disposes every container, the youngest first. */
  async finish() {
    this.services.step++;
    await this.openAllGates();
    await this.disposeAll(['root', 'child', 'scope', 'thread']);
    return this.#report('open all gates, and dispose all containers');
  }

  async disposeAll(kinds) {
    for (const each of this.#containers.filter(({ kind }) => kinds.includes(kind)).reverse()) {
      this.observe(() => this.dispose(each));
      await this.rest();
      await this.openAllGates();
    }
  }

  tick() {
    this.services.now += TICK;
    this.subject.tick(TICK);
  }

  /** With no gate opened, all that has a timeout must still come to an end. */
  async outwaitDeadlines() {
    const limited = () => [...this.unsettled].flatMap(([step, timeout]) => (timeout ? step : []));
    for (let ticks = 0; ticks < MOST_TICKS && limited().length; ticks++) {
      this.tick();
      await this.rest();
    }
    this.overdue.push(...limited());
  }

  async rest() {
    await nextTurn();
    // A refresh gives its disposers until the next timer.
    while (this.subject.tick(0)) await nextTurn();
    this.services.turn++;
  }

  async openAllGates() {
    for (let gate; (gate = this.services.gates[0]);) {
      this.services.open(gate);
      await this.rest();
    }
  }

  /** Each list is sorted, since the manual promises no order but that of disposal, which is checked apart. */
  #report(text) {
    const { step, runs, things } = this.services;
    const made = things.filter((thing) => thing.step === step && thing.isOwned && !thing.disposals.length);
    const closed = things.filter((thing) => thing.step < step && thing.disposals.at(-1)?.step === step);
    const isNow = (moment) => moment?.step === step;
    const [fresh, older] = [runs.filter(isNow), runs.filter((run) => !isNow(run))];
    const checked = things.filter((thing) => thing.isOwned && !thing.disposals.length && thing.checks.some(isNow));
    const cleanUps = (run, counts) => run.cleanUps.filter(({ calls }) => counts(calls)).map(() => run.label);
    return {
      text,
      ran: fresh.map(({ label }) => `runs ${label}`).sort(),
      made: made.map((thing) => `makes ${thing}(${thing.held.join(', ')})`).sort(),
      closed: closed.map((thing) => `closes ${thing}`).sort(),
      lifecycle: [
        ...checked.map((thing) => `checks ${thing}`),
        ...fresh.flatMap((run) => cleanUps(run, (calls) => !calls.length)).map((label) => `${label} opens a part`),
        ...older.flatMap((run) => cleanUps(run, (calls) => calls.some(isNow))).map((label) => `cleans up ${label}`),
        ...fresh.filter((run) => run.signal?.aborted === false).map(({ label }) => `${label} has a signal`),
        ...runs.filter((run) => run.starts.some(isNow)).map(({ label }) => `starts ${label}`),
        ...runs.filter((run) => run.stops.some(isNow)).map(({ label }) => `stops ${label}`),
        ...older.filter((run) => isNow(run.aborted)).map(({ label }) => `signals ${label}`),
      ].sort(),
      outcomes: this.#outcomes.splice(0).sort(),
    };
  }
}
