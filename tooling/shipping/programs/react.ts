import { createRegistry, scopeValue } from '@needle/core';
import { createBindings } from '@needle/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { same } from './same.js';

export async function run(): Promise<void> {
  const registry = createRegistry()
    .register('user', scopeValue<string>())
    .register('greeting', (c) => `Hello, ${c.user}`, { model: 'scoped' });
  const { Provider, useService } = createBindings<typeof registry>();
  const Greeting = (): string => useService('greeting');
  // @ts-expect-error The types have arrived, so a wrong name does not compile.
  void (() => useService('greting'));

  const container = registry.createScope({ user: 'reader' });
  same(renderToString(createElement(Provider, { container }, createElement(Greeting))), 'Hello, reader');
}
