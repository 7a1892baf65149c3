import { type Container, PipelineElement, type ServicePoint } from '@needle/core';
import { discard, isPromise } from '@needle/core/plugin';
import { FinishedObjects, refuse } from '@needle/internal';

const STANDARD_METHODS = ['initializeService', 'initialize_service'];

const byMethod = /* @__PURE__ */ new Map<string | symbol, FinishedObjects>();

/** An alias may name another method than the service that it passes on, and that one is still called. */
function initializedBy(method: string | symbol): FinishedObjects {
  if (!byMethod.has(method)) byMethod.set(method, new FinishedObjects());
  return byMethod.get(method)!;
}

/** Calls a method on each new instance before anyone gets it. If that fails, the instance is disposed. */
export class Initialize extends PipelineElement {
  static override defaultPriority = -100;
  static override optionNames = ['initMethod'];

  override initializeElement(): void {
    if (!['undefined', 'string', 'symbol'].includes(typeof this.options.initMethod)) {
      refuse('option "initMethod" must be the name of a method.', this.point);
    }
  }

  override call(container: Container, point: ServicePoint, ...args: unknown[]): unknown {
    const built = this.next(container, point, ...args);
    if (point.isAsync) return this.#initializeAsync(container, built);
    try {
      const result = this.#initialize(container, built);
      if (!isPromise(result)) return built;
      result.catch(() => {});
      refuse('its initializing method returned a promise. Use registerAsync(), which awaits it.', point);
    } catch (error) {
      discard(container, point, built);
      throw error;
    }
  }

  async #initializeAsync(container: Container, built: unknown): Promise<unknown> {
    const instance = await built;
    try {
      await this.#initialize(container, instance);
      return instance;
    } catch (error) {
      discard(container, this.point, instance);
      throw error;
    }
  }

  #initialize(container: Container, instance: unknown): unknown {
    const { initMethod } = this.options;
    for (const name of initMethod === undefined ? STANDARD_METHODS : [initMethod]) {
      const method = (instance as Record<string | symbol, unknown> | undefined)?.[name];
      if (typeof method !== 'function') continue;
      return initializedBy(name).claim(container, this.point, instance) ? method.call(instance) : undefined;
    }
    if (initMethod === undefined) return undefined;
    refuse(`its "initMethod" is "${String(initMethod)}", but it has no such method.`, this.point);
  }
}
