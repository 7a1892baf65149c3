import { createRegistry, mount } from '@needle/core';
import { timeOperation } from '../harness/timing.js';

const [library, scenario] = process.argv.slice(2);
const [config, client] = [{}, {}];

function registerServices(container) {
  container.register('client', () => client);
  container.register('locator', (c) => ({ c }));
}

const registry = createRegistry().register('config', () => config);
if (library === 'module') registry.use(mount('eu', { registerServices }));
else registry.namespace('eu', registerServices);
const { eu } = registry;
const { c } = eu.locator;

const [operation, expected] = {
  through: [() => registry.eu.client, client],
  held: [() => eu.client, client],
  inside: [() => c.client, client],
  outward: [() => c.config, config],
}[scenario];

await timeOperation({ operation, accepts: (result) => result === expected });
