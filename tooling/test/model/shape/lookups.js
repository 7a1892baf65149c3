// The ways in which a service asks for another, and what it then looks like from outside.
import { resolveTagged } from '@needle/core';
import { isAbsentError } from '@needle/core/plugin';
import { follow, Thing } from '../services.js';
import { MULTITONS } from './programs.js';

export const argumentsOf = ({ path, key }) => (MULTITONS.includes(path.at(-1)) ? [path.at(-1), key] : [path.at(-1)]);
export const holderOf = (container, path) => follow(container, path.slice(0, -1));

export const lookups = {
  get(c, need) {
    const { how, path, tag } = need;
    return how === 'tagged' ? holderOf(c, path).tagged(tag) : holderOf(c, path)[how](...argumentsOf(need));
  },

  async resolve(c, need) {
    const { how = 'get', path, tag } = need;
    const holder = holderOf(c, path);
    if (how === 'tagged') return resolveTagged(holder, tag);
    if (how === 'get') return holder.resolve(...argumentsOf(need));
    const isKnown = holder.knows(path.at(-1));
    if (how === 'knows') return isKnown;
    const unlessAbsent = (error) => (isAbsentError(error) ? undefined : Promise.reject(error));
    return isKnown ? holder.resolve(...argumentsOf(need)).catch(unlessAbsent) : undefined;
  },
};

export function needText(need) {
  const { how = 'resolve', path, tag } = need;
  return [...path.slice(0, -1), `${how}(${how === 'tagged' ? tag : argumentsOf(need).join(', ')})`].join('.');
}

/** All that went into an answer: the definitions, the keys and the configuration, but not when it was built. */
export function describe(answer) {
  if (Array.isArray(answer)) return `[${answer.map(describe).join(', ')}]`;
  if (!(answer instanceof Thing)) return String(answer);
  const { id, run, version, decorators = [], answers } = answer;
  const parts = [id, run?.key !== undefined && `[${run.key}]`, version !== undefined && `v${version}`, ...decorators];
  return `${parts.filter(Boolean).join('')}(${answers.map(describe).join(', ')})`;
}
