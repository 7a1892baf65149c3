import { classOf, declareClass } from './classes.js';
import { libraries } from './libraries.js';
import { scenarios } from './scenarios.js';

/** Source for a whole program that wires one scenario with one library, and measures it. */
export function programFor({ library, scenario }) {
  const { imports, annotate, wire, get, request } = libraries[library];
  const { kind, services } = scenarios[scenario];
  const { name, lifetime } = services.at(-1);
  const operations = {
    lookup: () => `() => ${get('root', name, lifetime)}`,
    request: () => request(name, services),
    startup: () => `() => ${get('wire()', name, lifetime)}`,
  };

  return `${imports}
import { measure } from '../../lookups/measure.js';

${services.map(declareClass).join('\n')}
${annotate ? services.map(annotate).join('\n') : ''}

function wire() {
  ${wire(services)}
}

${kind === 'startup' ? '' : 'const root = wire();'}
const operation = ${operations[kind]()};

await measure('${scenario}', operation, [${services.map(classOf).join(', ')}]);
`;
}
