// Uses core in the ways that a minifier could break, and reports what happened.
import { createRegistry, graphOf, live, scopeValue } from '@needle/core';

class Repository {
  constructor(database) {
    this.url = database.url;
  }
}

export async function observe() {
  const closed = [];
  const registry = await createRegistry()
    .registerValue('url', 'sqlite:')
    .registerAsync('database', async ({ url }) => ({ url }), { dispose: () => closed.push('database') })
    .registerClass('repository', Repository, ['database'], { dispose: () => closed.push('repository') })
    .register('user', scopeValue())
    .register('session', ({ user, repository }) => `${user} at ${repository.url}`, { model: 'scoped' })
    .register('misspelt', ({ databse }) => databse)
    .register('captor', ({ session }) => session)
    .namespaceDefine('loop', (b) => b.hen(({ egg }) => egg).egg(({ hen }) => hen))
    .start();

  const scope = registry.createScope({ user: 'ann' });
  const values = [scope.session, live(registry, 'repository').url, registry.pipeline('session').elements[0].name];
  const errors = [() => scope.misspelt, () => scope.captor, () => scope.loop.hen].map((lookUp) => {
    try {
      return lookUp();
    } catch (error) {
      return `${error.name} ${error.code} ${error.message}`;
    }
  });
  const graph = graphOf(registry);
  await registry.dispose();
  return { values, errors, graph, closed };
}
