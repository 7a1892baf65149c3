import { isMember } from '../container/register.js';
import { refuse } from '../model/errors.js';
import { filledPoints } from '../model/point.js';
import { additionsOf, findPoint, type State } from '../model/state.js';
import { linkOf } from '../model/view.js';
import { pointsBelow } from '../transaction/eager.js';
import type { Container } from '../types/container.js';
import type { NeedleEvents, NeedleHooks } from '../types/kit.js';
import type { ServicePoint } from '../types/point.js';
import { noteListener } from './plugin-support.js';

// What a plugin adds holds for the container and all below it, and is copied to forks. So a method, listener or hook
// must work from its arguments, and never close over the container that it was added to.

const stateOf = (container: Container): State => linkOf(container).state.own;

function stateToExtend(container: Container): State {
  const state = stateOf(container);
  state.tree.draft?.refuseExtension(state);
  return state;
}

/**
 * Adds methods to a container, its descendants and its builders. Each method receives the container that it was called on.
 *
 * @throws `INVALID_CONFIGURATION` if a member or a service already has one of the names.
 * @example
 * ```ts
 * addMethods(createRegistry(), { countServices: (container) => container.keys().length });
 * ```
 */
export function addMethods(
  container: Container,
  methods: Record<string, (container: Container, ...args: never[]) => unknown>,
): void {
  const state = stateToExtend(container);
  const names = Object.keys(methods);
  for (const name of names) {
    if (isMember(state, name) || findPoint(state, name)) refuse(`Cannot add the method "${name}": the name is taken.`);
  }
  for (const name of names) (state.definitions.methods ??= new Map()).set(name, methods[name]!);
}

/**
 * Lets the registrations of a container and its descendants have these options, which would otherwise be refused as unknown.
 *
 * @example
 * ```ts
 * addOptions(createRegistry(), ['owner']);
 * ```
 */
export function addOptions(container: Container, names: readonly string[]): void {
  for (const name of names) additionsOf(stateToExtend(container)).set(`option ${name}`, true);
}

/**
 * Listens to an event of a container and its descendants. Returns a function that removes the listener.
 *
 * @example
 * ```ts
 * const stop = on(createRegistry(), 'built', (point) => console.log('Built', point.fullName));
 * stop();
 * ```
 */
export function on<E extends keyof NeedleEvents>(
  container: Container,
  event: E,
  listener: NeedleEvents[E],
): () => void {
  const additions = additionsOf(stateToExtend(container));
  const listeners = (): unknown[] => (additions.get(event) as unknown[] | undefined) ?? [];
  noteListener(stateOf(container), event);
  additions.set(event, [...listeners(), listener]);
  return () =>
    void additions.set(
      event,
      listeners().filter((each) => each !== listener),
    );
}

/**
 * Answers one of core's questions for a container and its descendants. The nearest container's hook is used.
 *
 * @example
 * ```ts
 * setHook(createRegistry(), 'backgroundError', (error) => console.error('In the background:', error));
 * ```
 */
export function setHook<H extends keyof NeedleHooks>(container: Container, name: H, hook: NeedleHooks[H]): void {
  noteListener(stateOf(container), name);
  additionsOf(stateToExtend(container)).set(name, hook);
}

/**
 * Returns the registrations of a container and its namespaces, including the built-in ones. A namespace whose block has
 * not run yet is left out, unless `fill` is true.
 *
 * @example
 * ```ts
 * const registry = createRegistry().registerValue('port', 8080);
 * const names = pointsOf(registry, { fill: true }).map(({ fullName }) => fullName);
 * ```
 */
export function pointsOf(container: Container, { fill = false } = {}): ServicePoint[] {
  return (fill ? pointsBelow : filledPoints)(stateOf(container));
}
