import type { Container } from '@needle/core';
import { on } from '@needle/core/plugin';
import { sleep } from '@needle/internal';

// A host such as workerd cancels the timers and connections of a request when that request ends. The build of an async
// singleton belongs to the request that began it, and would then never settle for any later request.

/** The builds, starts and refreshes of one registry that are under way, each with its serial number. */
interface SharedWork {
  readonly pending: Map<Promise<unknown>, number>;
  count: number;
}

const workOfRoots = new WeakMap<Container, SharedWork>();

function workOf(root: Container): SharedWork {
  const known = workOfRoots.get(root);
  if (known) return known;
  const work: SharedWork = { pending: new Map(), count: 0 };
  function add(outcome: Promise<unknown>): void {
    const forget = (): void => void work.pending.delete(ended);
    const ended = outcome.then(forget, forget);
    work.pending.set(ended, ++work.count);
  }
  // The instance has no promise yet when this event is emitted.
  on(
    root,
    'instanceAdded',
    (instance) => instance.point.isAsync && add(Promise.resolve().then(() => instance.promise)),
  );
  on(root, 'operation', (operation) => {
    const { run } = operation;
    operation.run = () => {
      const outcome = run();
      add(outcome);
      // The caller gets a promise of its own, whose rejection nothing has handled.
      return outcome.finally();
    };
  });
  workOfRoots.set(root, work);
  return work;
}

/** Resolves after `ended`, and after the work on shared services that begins between this call and then. */
export async function withSharedWork(registry: Container, ended: Promise<void>): Promise<void> {
  const work = workOf(registry.root);
  let seen = work.count;
  await ended;
  while (seen < work.count) {
    const begun = [...work.pending].flatMap(([promise, serial]) => (serial > seen ? promise : []));
    seen = work.count;
    if (!begun.length) return;
    await Promise.all(begun);
    // The caller of one build may begin the next as soon as that has ended.
    await sleep(0);
  }
}
