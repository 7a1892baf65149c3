import { createRegistry, graphOf } from '@needle/core';
import { extras, health, inspector, registerLibrary, run, toDot, toHtml, toMermaid, verify } from '@needle/extras';

export const plugin = extras();
export const registry = createRegistry().use(plugin);

export const results = [
  registry.multicast(new Map<string, number>(), new Set<string>()),
  registry.require('library'),
  registry.requireLibrary<{ size: number }>('library'),
  health(registry),
  inspector(registry),
  registerLibrary('library', {}),
  run(registry),
  toDot(graphOf(registry)),
  toHtml(graphOf(registry)),
  toMermaid(graphOf(registry)),
  verify(registry),
] as const;
