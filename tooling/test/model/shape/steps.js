// The steps that change a program's shape, and those that watch it.
import { evict, redefine, subscribe } from '@needle/refresh';
import { steps as common } from '../steps.js';
import { compare } from './compare.js';
import { editText, makeEdit } from './edits.js';
import { holderOf, lookups, needText } from './lookups.js';

const REGISTRIES = ['root', 'child'];

/** Gives each edit, and each service in it, an id. Only the root has a namespace of its own. */
function prepare({ services }, { kind: home }, edits) {
  let count = 0;
  const idOf = (name) => name + services.step + "'".repeat(count++);
  const withId = (service) => service && { ...service, home, id: idOf(service.name) };
  return edits
    .filter(({ kind }) => home === 'root' || (kind !== 'refill' && kind !== 'removeNamespace'))
    .map((edit) => ({
      ...edit,
      id: edit.kind === 'decorate' && idOf(''),
      isInside: edit.isInside && home === 'root',
      service: withId(edit.service),
      services: edit.services?.map(withId),
    }));
}

export const steps = {
  ...common,

  wire(run, step) {
    const target = run.pick(step.on, REGISTRIES);
    const edits = prepare(run, target, step.edits);
    makeEdit(run.services, target.container, edits[0]);
    run.changes.push({ home: target.kind, edits, outcome: 'accepted' });
    return `${target.id}: ${editText(edits[0])}`;
  },

  redefine(run, step) {
    const target = run.pick(Number(step.on > 8), REGISTRIES);
    const edits = prepare(run, target, step.edits);
    const change = { home: target.kind, step: run.services.step, edits: [] };
    const block = (draft) => {
      // A refresh that a failed start overlapped runs its block again, on a new draft.
      if (!run.changes.includes(change)) run.changes.push(change);
      change.edits = [];
      for (const edit of edits) if (makeEdit(run.services, draft, edit)) change.edits.push(edit);
    };
    const accept = (result) => `${(change.outcome = 'accepted')} ${JSON.stringify(result)}`;
    const refuse = (error) => Promise.reject(Object.assign(change, { outcome: 'refused', error }).error);
    run.observe(() => redefine(target.container, block).then(accept, refuse), run.refreshTimeout);
    return `redefine(${target.id}, ${edits.map(editText).join('; ')})`;
  },

  lookUp(run, { on, path, key }) {
    const { id, container } = run.pick(on, [...REGISTRIES, 'scope']);
    run.observe(() => lookups.resolve(container, { path, key }));
    return `${id}.${needText({ path, key })}`;
  },

  evict(run, { on, isInside, name, key }) {
    const { id, container } = run.pick(on, REGISTRIES);
    run.observe(() => evict(isInside ? container.ns : container, name, key));
    run.refreshed.add(run.services.step);
    return `evict(${id}${isInside ? '.ns' : ''}, ${name}, ${key})`;
  },

  dirty(run, step) {
    run.refreshed.add(run.services.step);
    return common.dirty(run, step);
  },

  subscribe(run, { on, path }) {
    const { id, kind, container } = run.pick(on, REGISTRIES);
    const text = `subscribe(${[id, ...path].join('.')})`;
    run.observe(() => {
      const holder = holderOf(container, path);
      const subscription = { text, home: kind, path, holder, calls: [], seen: new Map() };
      subscription.end = subscribe(holder, path.at(-1), () => {
        subscription.calls.push(run.services.step);
        subscription.seen.clear();
      });
      run.subscriptions.push(subscription);
    });
    return text;
  },

  unsubscribe({ subscriptions, services }, { on }) {
    const subscription = subscriptions[on % subscriptions.length];
    if (!subscription) return undefined;
    subscription.end();
    subscription.endedAt ??= services.step;
    return `end ${subscription.text}`;
  },

  async compare(run, { isLast }) {
    await compare(run, isLast);
    return 'mend all, let all settle, and compare each service with that of a new registry';
  },
};
