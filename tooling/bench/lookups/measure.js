import assert from 'node:assert/strict';
import { timeOperation } from '../harness/timing.js';
import { scenarios } from './scenarios.js';

/** Every instance that a result reaches, by name. No scenario needs a prototype twice, so each name has one. */
function instancesIn(result, services) {
  const instances = new Map([[services.at(-1).name, result]]);
  for (const { name, needs } of services.toReversed()) {
    for (const need of needs) {
      const instance = instances.get(name)?.[need];
      assert(!instances.has(need) || instances.get(need) === instance, `"${need}" was built twice for one result.`);
      instances.set(need, instance);
    }
  }
  return instances;
}

/** Times a generated program's operation. `classes` are in the order of the services. */
export async function measure(scenario, operation, classes) {
  const { kind, services } = scenarios[scenario];
  const isShared = ({ lifetime }) => lifetime === 'singleton' && kind !== 'startup';

  async function inspect() {
    const first = instancesIn(await operation(), services);
    const second = instancesIn(await operation(), services);
    services.forEach((service, index) => {
      const { name } = service;
      const instance = second.get(name);
      assert(instance instanceof classes[index], `"${name}" is not of its class.`);
      assert.equal(instance === first.get(name), isShared(service), `"${name}" has the wrong lifetime.`);
      if (service.disposable) assert.equal(instance.disposals, kind === 'request' ? 1 : 0, `Disposals of "${name}".`);
    });
  }

  const Expected = classes.at(-1);
  const shared = isShared(services.at(-1)) && operation();
  const accepts = shared
    ? (result) => result === shared
    : (result, previous) => result !== previous && result.constructor === Expected;

  await timeOperation({ operation, accepts, inspect });
}
