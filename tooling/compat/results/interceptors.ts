import { createRegistry } from '@needle/core';
import {
  type InterceptorContext,
  InterceptorDefinition,
  interceptors,
  methodMatcher,
  onOutcome,
} from '@needle/interceptors';

export const plugin = interceptors();
export const registry = createRegistry()
  .use(plugin)
  .register('mail', () => ({ send: (to: string) => to }));
export const contextOf = (context: InterceptorContext<typeof registry.mail>) => ({ ...context });

export const results = [
  registry.intercept('mail'),
  registry.intercept('mail').options,
  new InterceptorDefinition(registry.point('mail')),
  methodMatcher(['*']),
  onOutcome(registry, () => {}),
] as const;
