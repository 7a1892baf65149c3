import { writeFileSync } from 'node:fs';
import { createRegistry, graphOf } from '@needle/core';
import { extras, toMermaid } from '@needle/extras';
import { same } from './same.js';

class Report {
  static inject = ['title'];
  title?: string;
}

export async function run(): Promise<void> {
  writeFileSync('library.mjs', "export const registerServices = (c) => c.registerValue('title', 'Sales');");
  const registry = createRegistry()
    .use(extras())
    .register('report', () => new Report(), { model: 'singleton_inject' });
  await registry.requireLibrary('./library.mjs');

  same(registry.report.title, 'Sales');
  same(toMermaid(graphOf(registry)).includes('-->'), true);
}
