import { type Container, NeedleError, type ServiceName, type ServicePoint } from '@needle/core';
import {
  beginDraft,
  type DefinitionChange,
  type Draft,
  isPromise,
  type Overlay,
  phaseOf,
  removeRegistration,
  type ServiceInstance,
} from '@needle/core/plugin';
import type { Change, Reach } from '../model/change.js';
import { companionOf } from '../model/companions.js';
import type { Dependents } from '../model/dependents.js';
import { refuse } from '../model/errors.js';
import { isEager } from '../model/lifetime.js';

const isCurrent = (instance: ServiceInstance): boolean => phaseOf(instance) === 'current';
const isService = ({ point }: ServiceInstance): boolean => point.kind !== 'namespace';

/** The change that a block makes to a container's definitions. */
export class Redefinition implements Change {
  readonly #container: Container;
  readonly #graph: Dependents;
  readonly #block: (draft: Container) => unknown;
  readonly #isInBlock: (() => boolean) | undefined;
  #draft: Draft | undefined;
  #changes: DefinitionChange[] = [];

  constructor(
    container: Container,
    graph: Dependents,
    block: (draft: Container) => unknown,
    isInBlock?: () => boolean,
  ) {
    this.#container = container;
    this.#graph = graph;
    this.#block = block;
    this.#isInBlock = isInBlock;
  }

  begin(overlay: Overlay): Promise<void> | undefined {
    this.#draft = beginDraft(this.#container, overlay);
    return this.#draft.change(() => {
      const result = this.#block(this.#container);
      if (!isPromise(result) || this.#isInBlock) return result;
      result.catch(() => {});
      refuse('The block of redefine() cannot be async. Await what it needs first, or use registerAsync() in it.');
    }, this.#isInBlock);
  }

  reach(): Reach {
    const draft = this.#draft!;
    this.#removeCompanions(draft);
    const eager = draft.eagerPoints();
    const changes = (this.#changes = draft.changes());
    const replaced = new Map(
      changes.flatMap(({ before, after, container }) => (before?.container === container ? [[after, before]] : [])),
    );
    // An eager service that was not built is left to the start that has not reached it.
    const isDue = (point: ServicePoint): boolean => {
      const before = replaced.get(point);
      return !before || !(isEager(before) || this.#instancesOf(before).some(({ slot }) => slot));
    };
    const isRemoved = ({ before, after }: DefinitionChange): boolean =>
      !after && before!.kind !== 'namespace' && !before!.options.builtIn;
    return {
      stale: () =>
        [
          ...changes.flatMap((change) => this.#staleAfter(change)),
          ...this.#takersOfHidden(),
          ...draft.askersAmong(this.#graph.all().filter(isCurrent)),
        ].filter(isService),
      eager: eager.filter(isDue),
      removed: changes.filter(isRemoved).map(({ before }) => before!.fullName),
      check: (stays) =>
        this.#graph
          .all()
          .filter(stays)
          .forEach((each) => this.#refuseIfMissing(each)),
    };
  }

  end(succeeded: boolean): void {
    this.#draft?.end(succeeded);
    for (const { before, after } of this.#changes) {
      const [old, next] = (succeeded ? [before, after] : [after, undefined]).map((point) =>
        point?.kind === 'namespace' ? point.pipeline.lifetime?.slot?.instance : undefined,
      );
      if (old && next) this.#graph.handOver(old, next);
      if (old) this.#graph.remove(old);
    }
    this.#draft = undefined;
    this.#changes = [];
  }

  #removeCompanions(draft: Draft): void {
    for (const { container, before, after } of draft.changes()) {
      const name = companionOf(before);
      if (!name || name === companionOf(after)) continue;
      void draft.change(() => container.has(name) && removeRegistration(container.point(name)));
    }
  }

  #instancesOf(point: ServicePoint): ServiceInstance[] {
    return [...this.#graph.named(point)].filter(isCurrent);
  }

  #staleAfter({ container, before, after }: DefinitionChange): ServiceInstance[] {
    if (before?.container !== container) return [];
    const instances = this.#instancesOf(before);
    if (before.kind !== 'namespace') return instances;
    // A namespace that is filled again is the same container, and its services have changes of their own.
    return after?.kind === 'namespace' ? [] : instances.flatMap((each) => [...this.#graph.of(each)]).filter(isCurrent);
  }

  /** The instances that found a service further up under a name that is registered nearer now. That service stays. */
  #takersOfHidden(): ServiceInstance[] {
    const added = new Map<ServiceName, Container[]>();
    for (const { container, before, after } of this.#changes) {
      if (after && before?.container !== container)
        added.set(after.name, [...(added.get(after.name) ?? []), container]);
    }
    const hasTaken = ({ container, dependencies }: ServiceInstance): boolean => {
      // It may have looked the name up through a namespace.
      const namespaces = dependencies.filter((each) => !isService(each)).map(({ value }) => value as Container);
      const sees = (place: Container): boolean => [container, ...namespaces].some((each) => each?.descendsFrom(place));
      return dependencies.some(({ point }) =>
        added.get(point.name)?.some((place) => !point.container.descendsFrom(place) && sees(place)),
      );
    };
    return added.size ? this.#graph.all().filter((each) => isCurrent(each) && hasTaken(each)) : [];
  }

  #refuseIfMissing(instance: ServiceInstance): void {
    const missed = this.#draft!.missedBy(instance);
    if (!missed) return;
    const path = [instance.point.fullName, missed.fullName];
    throw new NeedleError(
      'SERVICE_NOT_FOUND',
      `"${path[1]}" cannot be unregistered, since "${path[0]}" reaches it through live().`,
      { path },
    );
  }
}
