import { type Container, PipelineElement, type ServicePoint } from '@needle/core';
import { clausesOf, createAction, type InterceptorDefinition } from './definition.js';
import { hasCalls } from './paths.js';
import { interceptingProxy } from './proxy.js';
import { refuse } from '@needle/internal';
import type { Clauses } from './shared.js';

interface Attachment {
  definition: InterceptorDefinition;
  clauses: Clauses;
  lenient: boolean;
}

/** Puts each instance of a service behind its interceptors. */
export class InterceptorElement extends PipelineElement {
  #attachments: Attachment[] = [];

  override initializeElement(original?: this): void {
    if (original) this.#attachments = original.#attachments.map((each) => ({ ...each, clauses: { ...each.clauses } }));
  }

  attach(definition: InterceptorDefinition, lenient: boolean): void {
    this.#attachments.push({ definition, clauses: clausesOf(definition), lenient });
  }

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    // The interceptors come first: if one fails, there is no service yet that nobody would dispose.
    const steps = this.#attachments
      .map(({ definition, clauses, lenient }) => ({
        action: createAction(definition, clauses, container, point),
        settings: clauses.settings,
        paths: clauses.settings.paths,
        lenient,
      }))
      .sort((a, b) => a.settings.priority - b.settings.priority);

    function wrap(service: unknown): unknown {
      if (Object(service) !== service) {
        if (steps.some((step) => !step.lenient))
          refuse(
            `it is ${service == null ? service : `a ${typeof service}`}, and only objects and functions can be intercepted.`,
            point,
          );
        return service;
      }
      const wanted = steps.filter((step) => !step.lenient || hasCalls(service, step.paths));
      return wanted.length ? interceptingProxy(service as object, point, wanted) : service;
    }

    const built = this.next(container, point, ...args);
    return point.isAsync ? Promise.resolve(built).then(wrap) : wrap(built);
  }
}
