// The edits of a `redefine`: how each is made on a container, and the definitions that a list of them comes to.
import { decorate, override } from '@needle/core';
import { unregister } from '@needle/refresh';
import { optionsText } from '../steps.js';
import { lookups, needText } from './lookups.js';

/** The generated service behind each factory. */
const servicesOfFactories = new WeakMap();

function define(services, service) {
  const [factory, options] = services.define(service, lookups);
  servicesOfFactories.set(factory, service);
  return [factory, options];
}

function register(services, target, service) {
  const { name, id, model, isAsync, tags } = service;
  if (model === 'value') target.registerValue(name, services.value(name, id), { tags });
  else target[isAsync ? 'registerAsync' : 'register'](name, ...define(services, service));
}

const nameOf = (edit) => edit.name ?? edit.service?.name;

/** Makes an edit, and returns whether there was anything to make it on. */
export function makeEdit(services, container, edit) {
  const { kind, isInside, service, id } = edit;
  const name = nameOf(edit);
  if (kind === 'throw') throw Object.assign(new Error('The block has failed.'), { code: 'BLOCK' });
  if (kind === 'refill') {
    return !!container.namespace('ns', (ns) => edit.services.forEach((each) => register(services, ns, each)));
  }
  if ((isInside || kind === 'removeNamespace') && !container.has('ns')) return false;
  if (kind === 'removeNamespace') return !unregister(container, 'ns');

  const target = isInside ? container.ns : container;
  if (kind === 'register') return !register(services, target, service);
  if (!target.has(name)) return false;
  if (kind === 'unregister') return !unregister(target, name);

  const old = servicesOfFactories.get(target.point(name).factory);
  if (!old) return false;
  if (kind === 'decorate') {
    decorate(target, name, (thing) => Object.assign(thing, { decorators: [...(thing.decorators ?? []), `+${id}`] }));
  } else {
    const { model, isAsync, disposer, exclusive } = old;
    override(target, name, define(services, { ...service, model, isAsync, disposer, exclusive })[0]);
  }
  return true;
}

/** The shortest edits that bring a new container to where `edits` have brought the program's. They remove nothing. */
export function finalEdits(edits) {
  const [own, inside] = [new Map(), new Map()];
  let hasNamespace = true;
  for (const edit of edits) {
    const { kind, isInside } = edit;
    const definitions = isInside ? inside : own;
    if (kind === 'register') definitions.set(nameOf(edit), [edit]);
    else if (kind === 'unregister') definitions.delete(nameOf(edit));
    else if (kind === 'override' || kind === 'decorate') definitions.get(nameOf(edit)).push(edit);
    else {
      hasNamespace = kind === 'refill';
      inside.clear();
      for (const service of edit.services ?? [])
        inside.set(service.name, [{ kind: 'register', isInside: true, service }]);
    }
  }
  return { hasNamespace, edits: [...own.values(), ...inside.values()].flat() };
}

function serviceText({ id, name: _, needs, waitsFirst, together, isAsync, absentAt, ...options }) {
  const timing = isAsync && { async: true, waitsFirst, together };
  return `${id}: [${needs.map(needText).join(', ')}] ${optionsText({ ...timing, ...options, absentAt: absentAt?.toString(), home: undefined })}`;
}

export function editText({ kind, isInside, name, service, services }) {
  if (services) return `refill ns (${services.map(serviceText).join('; ')})`;
  if (!name && !service) return kind;
  return `${kind} ${isInside ? 'ns.' : ''}${name ?? serviceText(service)}`;
}
