import type { Container } from '@needle/core';
import { pointsOf } from '@needle/core/plugin';

/** Returns a sentence for each setting of a plugin that does not fit the container's registrations. */
export type WiringCheck = (container: Container) => string[];

const DESCRIPTION = 'wiring check';

/** Has `verify` run a check. It is kept as a built-in service, so that a fork has it too. */
export function addWiringCheck(container: Container, check: WiringCheck): void {
  container.registerValue(Symbol(DESCRIPTION), check, { builtIn: true });
}

/** Runs the checks that plugins have added to a container and its namespaces, which must have been filled. */
export const runWiringChecks = (container: Container): string[] =>
  pointsOf(container).flatMap(({ name, options, container: owner }) =>
    options.builtIn && typeof name === 'symbol' && name.description === DESCRIPTION
      ? (owner.get(name) as WiringCheck)(owner)
      : [],
  );
