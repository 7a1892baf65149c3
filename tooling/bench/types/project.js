const LIBRARIES = 50;
const SERVICES_PER_LIBRARY = 20;
const LAST = LIBRARIES * SERVICES_PER_LIBRARY - 1;

const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);
const members = (ids) => ids.map((id) => `service${id}: Service${id};`).join(' ');

/** The ways to type a project: what a library's hook takes, whether it returns its chain, and the registry's own type. */
export const styles = {
  // Each library takes all that the one before it returns.
  inferred: {
    takes: (n) => `ServicesOf<ReturnType<typeof import('./library${n - 1}.js').registerServices>>`,
    returns: true,
    create: 'createRegistry()',
  },
  // Each library lists what it needs.
  listed: {
    takes: (n) => `{ ${members([n * SERVICES_PER_LIBRARY - 1])} }`,
    returns: true,
    create: 'createRegistry()',
  },
  // The same libraries, each mounted as a module and given what it needs from the one before.
  mounted: {
    takes: (n) => `{ ${members([n * SERVICES_PER_LIBRARY - 1])} }`,
    returns: true,
    create: 'createRegistry()',
    using(n) {
      const need = `service${n * SERVICES_PER_LIBRARY - 1}`;
      return `mount('module${n}', library${n}${n ? `, { with: { ${need}: (c) => c.module${n - 1}.${need} } }` : ''})`;
    },
    within: (n) => `registry.module${n}`,
  },
  // Each library has an interface for what it gives, and the registry is declared with them all.
  declared: {
    takes: (n) => `Services${n} & import('./library${n - 1}.js').Services${n - 1}`,
    first: 'Services0',
    returns: false,
    create: `createRegistry<${range(LIBRARIES)
      .map((n) => `library${n}.Services${n}`)
      .join(' & ')}>()`,
  },
};

function libraryFor({ takes, first = 'object', returns }, n) {
  const ids = range(SERVICES_PER_LIBRARY, n * SERVICES_PER_LIBRARY);
  const classOf = (id) =>
    `export declare class Service${id} { readonly id: ${id}; constructor(${id ? `previous: Service${id - 1}` : ''}); }`;
  const callOf = (id) => `\n    .register('service${id}', (c) => new Service${id}(${id ? `c.service${id - 1}` : ''}))`;
  return `import type { Container, ServicesOf } from '@needle/core';
${n ? `import type { Service${ids[0] - 1} } from './library${n - 1}.js';` : ''}

${ids.map(classOf).join('\n')}

export interface Services${n} { ${members(ids)} }

export function registerServices(container: Container<${n ? takes(n) : first}>) {
  ${returns ? 'return ' : ''}container${ids.map(callOf).join('')};
}
`;
}

/** The files of a project with 1,000 services in 50 libraries, by name. Each service needs the one before. */
export function projectFor(style) {
  const all = range(LIBRARIES);
  const { create, using = (n) => `library${n}`, within = () => 'registry' } = styles[style];
  const main = `import { createRegistry, mount } from '@needle/core';
${all.map((n) => `import * as library${n} from './library${n}.js';`).join('\n')}

const registry = ${create}${all.map((n) => `\n  .use(${using(n)})`).join('')};

export const first: library0.Service0 = ${within(0)}.service0;
export const last: library${LIBRARIES - 1}.Service${LAST} = ${within(LIBRARIES - 1)}.service${LAST};
// @ts-expect-error The service has another type.
export const mistyped: library0.Service0 = ${within(LIBRARIES - 1)}.service${LAST};
// @ts-expect-error There is no such service.
export const missing = registry.missing;
`;
  return new Map([...all.map((n) => [`library${n}.ts`, libraryFor(styles[style], n)]), ['main.ts', main]]);
}

/** Where an editor is asked to complete a name: in the last factory of the last library. */
export const COMPLETED = { file: `library${LIBRARIES - 1}.ts`, name: `service${LAST - 1}` };
