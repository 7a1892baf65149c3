export const classOf = ({ name }) => name[0].toUpperCase() + name.slice(1);

/** Source for `new Service(...)`, where `read(name)` is the source that gets a dependency. */
export const construct = (service, read = (name) => name) =>
  `new ${classOf(service)}(${service.needs.map(read).join(', ')})`;

/** Source for a service's class. Every library builds these same classes. */
export function declareClass(service) {
  const assignments = service.needs.map((name) => `this.${name} = ${name}; `).join('');
  // The libraries look for one name or the other.
  const disposal = 'disposals = 0; dispose() { this.disposals++; } [Symbol.dispose]() { this.disposals++; } ';
  const members = `constructor(${service.needs.join(', ')}) { ${assignments}} ${service.disposable ? disposal : ''}`;
  return `class ${classOf(service)} { ${members}}`;
}
