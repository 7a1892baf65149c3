import { isOpen, methodOf, ownValueOf } from './prototypes.js';

const CLOSERS = ['cancel', 'close', 'destroy', 'disconnect', 'end', 'kill'];
/** From a query builder to its session, and from there to the pool. */
const STEPS_TO_CONNECTION = 2;

/**
 * Whether an instance does work and holds no data: a stream, socket, agent, pool or client, or a builder of queries for
 * one. Its insides say nothing to a reader, and hold credentials in forms that no key gives away.
 */
export function isMachinery(instance: object): boolean {
  if (methodOf(instance, 'then') || isConnection(instance)) return true;
  return !methodOf(instance, 'toJSON') && !hasOwnData(instance) && leadsToConnection(instance, STEPS_TO_CONNECTION);
}

/** Whether an object can be searched for secrets: it is no proxy, and no connection with all that has passed through it. */
export const holdsData = (object: object): boolean => isOpen(object) && !isConnection(object);

function isConnection(object: object): boolean {
  return !!methodOf(object, 'emit') && CLOSERS.some((key) => methodOf(object, key));
}

/** A record that keeps the connection that it came from has an id, a name or items. A new builder has none. */
function hasOwnData(object: object): boolean {
  return Object.keys(object).some((key) => {
    const value = ownValueOf(object, key);
    if (key.startsWith('_') || !value) return false;
    return isOpen(value) ? Array.isArray(value) && value.length > 0 : !['boolean', 'function'].includes(typeof value);
  });
}

function leadsToConnection(object: object, steps: number): boolean {
  return Object.keys(object).some((key) => {
    const member = ownValueOf(object, key);
    if (!isOpen(member) || Array.isArray(member) || ArrayBuffer.isView(member)) return false;
    return isConnection(member) || (steps > 1 && leadsToConnection(member, steps - 1));
  });
}
