// Start hooks in the reference. It runs them in no order: the invariants check Needle's.
import { attach, isOver } from './disposal.js';

export const rootOf = ({ place }) => place.chain.at(-1);

/** The outermost of the unfinished builds that have led to `build`, in its own tree. */
function originOf(build) {
  const { asker } = build;
  return asker?.status === 'building' && rootOf(asker.holder ?? asker) === rootOf(build.holder ?? build)
    ? originOf(asker)
    : build;
}

/** The hooks of a prototype are those of the service that holds it. */
export function addHook(node, kind, run) {
  const build = node.holder ?? node;
  if (isOver(node) || isOver(build)) return;
  attach(build);
  (build.hooks ??= []).push({ kind, run, node });
  (originOf(node).due ??= new Set()).add(build);
}

const isStaged = ({ refresh }) => refresh && !refresh.isOver;
const mayStart = (build) =>
  build.status === 'ready' && !isOver(build) && !build.isRetired && !isStaged(build) && !build.start;

/** Puts builds into service, with all that they use. */
export function activate(builds) {
  const reached = new Set(builds.filter((each) => each.hooks && mayStart(each)));
  for (const { uses } of reached) for (const used of uses) if (used.definition) reached.add(used);
  for (const build of [...reached].filter((each) => each.hooks && mayStart(each))) {
    const { world } = build.definition.owner;
    if (build.hooks.some(({ node }) => node.status === 'building')) world.isUnspecified = true;
    for (const { kind, run } of build.hooks.splice(0).filter(({ node }) => node.status !== 'failed')) {
      // What has started by the time that a hook waits or fails depends on the order.
      try {
        if (kind === 'stop') (build.stopHooks ??= []).push(run);
        else if (run()) world.isUnspecified = true;
      } catch {
        world.isUnspecified = true;
      }
    }
  }
}

/** Starts what a lookup has built, once its factory has ended. A build that outlasts it goes on to a lookup of its own. */
export function endLookup({ due = [] }) {
  for (const each of due) if (each.status === 'building') (originOf(each).due ??= new Set()).add(each);
  activate([...due]);
}
