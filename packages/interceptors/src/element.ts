import { type Container, PipelineElement, type ServicePoint } from '@needle/core';
import { peekThrough } from '@needle/core/plugin';
import { type Clauses, clausesOf, createAction, type InterceptorDefinition } from './definition.js';
import { isData } from './members.js';
import { interceptingProxy } from './proxy.js';
import { refuse } from './refuse.js';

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
        lenient,
      }))
      .sort((a, b) => a.settings.priority - b.settings.priority);

    function wrap(service: unknown): unknown {
      const strict = steps.filter((step) => !step.lenient);
      if (Object(service) !== service) {
        if (strict.length)
          refuse(
            `it is ${service == null ? service : `a ${typeof service}`}, and only objects and functions can be intercepted.`,
            point,
          );
        return service;
      }
      // Looking into a proxy would build what is behind it.
      const known = strict.length < steps.length && peekThrough(service);
      const wanted = known && typeof known === 'object' && isData(known) ? strict : steps;
      return wanted.length ? interceptingProxy(service as object, point, wanted) : service;
    }

    const built = this.next(container, point, ...args);
    return point.isAsync ? Promise.resolve(built).then(wrap) : wrap(built);
  }
}
