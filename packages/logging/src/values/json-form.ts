import type { Secrets } from '../secrets/secrets.js';
import { methodOf, ownValueOf } from './prototypes.js';

let isAsking = false;

/**
 * What an instance returns for JSON, which for an id, an amount or a moment is all that a reader wants of it. It is the
 * instance itself if it has no `toJSON`, if that fails, or if it might give a secret that no key would mark.
 */
export function jsonFormOf(instance: object, className: string, secrets: Secrets): unknown {
  const toJSON = methodOf(instance, 'toJSON');
  // A `toJSON` that logs its own instance would otherwise be asked without end. Bytes are never shown, BSON's included.
  if (!toJSON || isAsking || className === 'Binary' || secrets.isSecret(className)) return instance;
  isAsking = true;
  try {
    const form = toJSON.call(instance);
    if (form === undefined) return instance;
    const mayBeSecret = () => Object.keys(instance).some((key) => secrets.isSecret(key, ownValueOf(instance, key)));
    return (typeof form !== 'object' || Array.isArray(form)) && mayBeSecret() ? instance : form;
  } catch {
    return instance;
  } finally {
    isAsking = false;
  }
}
