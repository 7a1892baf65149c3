// What each kind of step does. It returns its own line of the program, or nothing if there was nothing to do it to.
import { AsyncResource } from 'node:async_hooks';
import { TICK } from './programs.js';
import { follow, resolve } from './services.js';

const REGISTRIES = ['root', 'child'];
const SCOPES = ['scope', 'thread'];

const resolveText = (path) => [...path.slice(0, -1), `resolve('${path.at(-1)}')`].join('.');
const valuesOf = (run, names) => Object.fromEntries(names.map((name) => [name, run.services.value(name)]));

export function optionsText(options) {
  const given = Object.entries(options).filter(([key, value]) => value || (key === 'eager' && value === false));
  return given.length
    ? `{ ${given.map(([key, value]) => (value === true ? key : `${key}: ${value}`)).join(', ')} }`
    : '';
}

function toggle(names, name, what) {
  if (names.delete(name)) return `mend the ${what} of ${name}`;
  names.add(name);
  return `break the ${what} of ${name}`;
}

function factoryText({ needs, isAsync, waitsFirst, together }) {
  if (!isAsync) return `(c) => [${needs.map((path) => `c.${path.join('.')}`).join(', ')}]`;
  const lookups = needs.map((path) => `c.${resolveText(path)}`);
  const waits = together || !needs.length ? [`all(${lookups.join(', ')})`] : lookups;
  return `async (c) => [${waitsFirst ? 'gate, ' : ''}${waits.map((wait) => `${wait}, gate`).join(', ')}]`;
}

/** Does a lookup in one of the threads, or in none. */
function lookUp(run, number, text, work) {
  const thread = number % 2 ? run.pick(number >> 1, ['thread']) : undefined;
  run.observe(thread ? () => thread.enter(work) : work);
  return thread ? `${text} in ${thread.id}` : text;
}

/** Only the first registry follows the source. */
const withoutSource = (run, fork) => (run.hasPlugins ? (fork.registerValue('config', { version: 0 }), fork) : fork);

export const steps = {
  register(run, { on, service: generated }) {
    const { id, home, kind, container, isLibrary } = run.pick(on);
    // A factory's `await` hides a cycle through another registry, so the library borrows nothing.
    const needs = generated.needs.filter(([first]) => !isLibrary || first !== 'lib');
    const service = { ...generated, needs, home, isLibrary, isInScope: SCOPES.includes(kind) };
    const { name, model, isAsync, eager, disposer, check, cleansUp, signal, readsConfig, exclusive, hooks, nests } =
      service;
    if (model === 'value' || (model === 'scopeValue' && !REGISTRIES.includes(kind))) {
      run.observe(() => void container.registerValue(name, run.services.value(name)));
      return `${id}.registerValue('${name}')`;
    }
    if (model === 'scopeValue') {
      run.observe(() => void container.register(name, run.subject.scopeValue()));
      return `${id}.register('${name}', scopeValue())`;
    }
    const method = isAsync ? 'registerAsync' : 'register';
    run.observe(() => void container[method](name, ...run.services.define(service)));
    const options = optionsText({
      model,
      eager,
      disposer,
      check,
      cleansUp,
      signal,
      readsConfig,
      exclusive,
      hooks,
      nests,
    });
    return `${id}.${method}('${name}', ${factoryText(service)}, ${options})`;
  },

  get(run, { on, path, thread, byProperty }) {
    const { id, container } = run.pick(on);
    if (byProperty) return lookUp(run, thread, [id, ...path].join('.'), () => follow(container, path));
    const [name, namespaces] = [path.at(-1), path.slice(0, -1)];
    const text = [id, ...namespaces, `get('${name}')`].join('.');
    return lookUp(run, thread, text, () => follow(container, namespaces).get(name));
  },

  resolve(run, { on, path, thread }) {
    const { id, container } = run.pick(on);
    return lookUp(run, thread, `${id}.${resolveText(path)}`, () => resolve(container, path));
  },

  /** A service that an earlier step was given looks another up, through the `c` that it kept. */
  late(run, { on, path, resolves }) {
    const keepers = run.results.filter((thing) => thing?.c);
    const thing = keepers[on % keepers.length];
    if (!thing) return undefined;
    // Core takes a service that looks itself up, also through a prototype, for an alias, and never disposes it.
    if (thing.label[0] === path.at(-1) || run.services.prototypes.has(path.at(-1))) return undefined;
    // A disposal that has begun keeps its order.
    const isHeeded = () => !run.services.things.some(({ isClosing }) => isClosing);
    const hold = (other) => {
      thing.heldLate.push({ thing: other, turn: isHeeded() ? run.services.turn : Number.MAX_VALUE });
      return other;
    };
    thing.hasAskedLate = true;
    run.observe(() => (resolves ? resolve(thing.c, path).then(hold) : hold(follow(thing.c, path))));
    return `${thing.label}.c.${resolves ? resolveText(path) : path.join('.')}`;
  },

  open({ services }, { on }) {
    const gate = services.gates[on % services.gates.length];
    if (!gate) return undefined;
    services.open(gate);
    return `open the gate of ${gate.label}`;
  },

  toggle: ({ services }, { name }) => toggle(services.broken, name, 'factories'),

  sicken: ({ services }, { name }) => toggle(services.sick, name, 'health checks'),

  tick(run) {
    run.tick();
    return `let ${TICK} ms pass`;
  },

  async wait(run) {
    await run.outwaitDeadlines();
    return 'let time pass until all that has a deadline has settled';
  },

  publish({ source }, { version }) {
    source.publish(version);
    return `publish version ${version}`;
  },

  scope(run, { on, values }) {
    const { id, container, isLibrary } = run.pick(on);
    run.observe(() => run.add('scope', container.createScope(valuesOf(run, values)), { isLibrary }));
    return `scope${run.services.step} = ${id}.createScope({ ${values.join(', ')} })`;
  },

  /** Opens a thread that lasts until a step disposes it. */
  thread(run, { on, values }) {
    const { id, container, isLibrary } = run.pick(on);
    const stay = (scope) =>
      new Promise((end) => run.add('thread', scope, { isLibrary, end, enter: AsyncResource.bind((work) => work()) }));
    run.observe(() => container.runThread(stay, valuesOf(run, values)));
    return `thread${run.services.step} = ${id}.runThread({ ${values.join(', ')} })`;
  },

  child(run, { on }) {
    const { id, container, isLibrary } = run.pick(on, REGISTRIES);
    run.observe(() => run.add('child', run.subject.createRegistry({ parent: container }), { isLibrary }));
    return `child${run.services.step} = createRegistry({ parent: ${id} })`;
  },

  fork(run, { on }) {
    const { id, kind, container, isLibrary } = run.pick(on, REGISTRIES);
    run.observe(() => run.add(kind, withoutSource(run, container.fork()), { isLibrary }));
    return `${kind}${run.services.step} = ${id}.fork()`;
  },

  start(run, { on, parallel, timeout, hasSignal }) {
    const { id, container } = run.pick(on, REGISTRIES);
    const signal = hasSignal ? run.controller.signal : undefined;
    run.observe(async () => void (await container.start({ parallel, timeout, signal })), timeout);
    return `${id}.start(${optionsText({ parallel, timeout, signal: hasSignal })})`;
  },

  abort(run) {
    run.controller.abort(new Error('aborted'));
    run.controller = new AbortController();
    for (const { starts } of run.services.runs) {
      for (const call of starts) call.isOvertaken ||= call.ended === Infinity;
    }
    return 'fire the signal of the starts so far';
  },

  refresh(run, { on, name }) {
    const { id, container } = run.pick(on, [...REGISTRIES, 'namespace']);
    // Where several factories would fail, any of them may be the first.
    run.observe(
      async () => container.refresh(name).then(...['refreshed', 'refused'].map((text) => () => text)),
      run.refreshTimeout,
    );
    return `${id}.refresh('${name}')`;
  },

  dirty(run, { on, name }) {
    const { id, container } = run.pick(on, [...REGISTRIES, 'namespace']);
    run.observe(() => void container.dirty(name));
    return `${id}.dirty('${name}')`;
  },

  /** Mostly ends a scope, since little can happen once a registry is gone. */
  dispose(run, { on, timeout }) {
    const target = run.pick(on, on % 6 ? SCOPES : REGISTRIES);
    if (!target) return undefined;
    run.observe(() => run.dispose(target, { timeout }), target.end ? undefined : timeout);
    return `${target.id}.dispose(${optionsText({ timeout })})`;
  },
};
