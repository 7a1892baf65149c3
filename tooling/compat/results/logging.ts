import { createRegistry } from '@needle/core';
import { forwardTo, loadLogConfig, LogFactory, logging, withFields } from '@needle/logging';

export const plugin = logging();
export const registry = createRegistry().use(plugin);

export const results = [
  registry.logFor,
  registry.logFor('a'),
  registry.logFor('a').info,
  registry.loggingInterceptor,
  new LogFactory(),
  forwardTo(console),
  loadLogConfig('log.yml'),
  { ...loadLogConfig('log.yml') },
  withFields(registry.logFor('a'), { user: 1 }),
] as const;
