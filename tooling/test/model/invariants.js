// What must hold at the end of any program, also of one whose course the manual leaves open.

/** The cached services that a thing holds, itself or through prototypes. `before` admits the late lookups too. */
function heldBy(thing, before = 0, seen = new Set([thing])) {
  const late = thing.heldLate.flatMap(({ thing, turn }) => (turn < before ? thing : []));
  return [...thing.held, ...late].flatMap((each) => {
    if (each.model !== 'prototype') return each;
    return seen.has(each) ? [] : heldBy(each, before, seen.add(each));
  });
}

const isShortLived = ({ model }) => model === 'scoped' || model === 'threaded';

function reaches(from, to) {
  const reached = new Set([from]);
  for (const thing of reached) for (const next of heldBy(thing, Infinity)) reached.add(next);
  return reached.has(to);
}

function* faultsOfOrder(holder) {
  const [own] = holder.disposals;
  if (!own) return;
  for (const held of heldBy(holder, own.turn)) {
    const [other] = held.disposals;
    // The program itself may dispose a registry before its scopes, or while a build is under way.
    if (other?.turn !== own.turn || other.began < holder.madeAt || other.began > own.ended) continue;
    // Two unrelated registries close in no order.
    if (held.run?.service.isLibrary !== holder.run?.service.isLibrary) continue;
    // A late lookup can close a cycle, in which only the factories' own lookups can be honoured.
    if (heldBy(holder).includes(held) || !reaches(held, holder))
      yield `${held} was closed before ${holder}, which holds it`;
  }
}

function* faultsOfCleanUps({ label, cleanUps, signal, aborted, landed }, thing) {
  if (signal && !aborted) yield `the signal of ${label} never fired`;
  const [disposal] = thing?.disposals ?? [];
  if (disposal && aborted?.began > disposal.began) yield `the signal of ${label} fired after its disposer`;
  for (const { calls } of cleanUps) if (calls.length !== 1) yield `a clean-up of ${label} ran ${calls.length} times`;

  const [first, last] = cleanUps.map(({ added, calls: [call] }) => ({ added, ...call }));
  // A build that was given up has had its first clean-up by the time that it adds the last.
  if (!last || first.began < last.added.began) return;
  if (first.began < last.began) yield `the clean-ups of ${label} ran first to last`;
  // Nor do its clean-ups wait for a result that has not landed.
  if (last.began < landed) return;
  if (last.now === disposal?.now && last.began < disposal.ended)
    yield `a clean-up of ${label} came before its disposer`;
}

/** While nothing is being closed, a singleton that is open holds nothing that is closed, unless another registry owns that. */
export function* strandedAmong(things) {
  const isLasting = ({ model, run }) => ['singleton', 'multiton'].includes(model) && !run.service.isInScope;
  for (const holder of things.filter((each) => isLasting(each) && each.isOwned && !each.disposals.length)) {
    for (const held of heldBy(holder).filter((each) => isLasting(each) && each.disposals.length)) {
      if (held.run.service.isLibrary === holder.run.service.isLibrary) yield `${holder} holds the closed ${held}`;
    }
  }
}

function* faultsOfHooks({ label, service, starts, stops }, thing) {
  const [[start], [stop], [disposal]] = [starts, stops, thing?.disposals ?? []];
  if (starts.length > 1) yield `${label} started ${starts.length} times`;
  if (stops.length !== Number(!!start && service.hooks !== 'failing')) yield `${label} stopped ${stops.length} times`;
  if (!start) return;
  if (!thing || thing.madeAt > start.began) yield `${label} started before it was built`;
  if (stop?.began < start.ended) yield `${label} stopped before it had started`;
  if (disposal?.began < start.began) yield `${label} started after it was closed`;
  // A deadline or a signal ends the wait for a start hook. If that succeeds later, the stop hook follows the disposer.
  const isGivenUp = disposal?.now !== start.now || (start.isOvertaken && disposal.began < start.ended);
  if (!isGivenUp && disposal.began < stop?.ended) yield `${label} was closed before it had stopped`;
}

/** A scope does not wait for a start of its registry, and stays in service across a swap. */
function* faultsOfHookOrder(holder) {
  const [[start], [stop]] = [holder.run.starts, holder.run.stops];
  for (const held of start && holder.model !== 'prototype' ? heldBy(holder) : []) {
    if (!held.run?.service.hooks || held.run.service.home !== holder.run.service.home) continue;
    if (isShortLived(held) !== isShortLived(holder)) continue;
    const [[before], [after]] = [held.run.starts, held.run.stops];
    // A deadline may have ended the wait for a hook, and a hook may itself be waiting for a late lookup.
    const isAwaited = before?.now === start.now && !held.hasAskedLate;
    if (!before || before[isAwaited ? 'ended' : 'began'] > start.began)
      yield `${holder} started before ${held}, which it holds`;
    // A swap waits for no hook, and a holder's stop hook follows its start hook and those of its prototypes.
    const isBusy = after?.began < start.ended || holder.held.some(({ model }) => model === 'prototype');
    if (after?.began < stop?.began && !isBusy) yield `${held} stopped before ${holder}, which holds it`;
  }
}

export function* brokenInvariants({ subject, services, unsettled, overdue, handedOutClosed, stranded, reports }) {
  yield* stranded;
  for (const [step] of unsettled) yield `step ${step} never settles`;
  for (const step of overdue) yield `step ${step} outlasts its timeout`;
  for (const thing of handedOutClosed) yield `${thing} was handed out after it was closed`;
  for (const error of reports) {
    if (!error.code?.length && !(error instanceof AggregateError)) yield `onError got ${error.stack}`;
  }
  for (const thing of services.things) {
    const { length } = thing.disposals;
    // A prototype is its caller's, unless its build was given up.
    const isUnwanted = thing.model === 'prototype' && length === 1 && thing.disposals[0].turn === thing.turn;
    if (length !== Number(thing.isOwned) && !isUnwanted) yield `${thing} was closed ${length} times`;
    yield* faultsOfOrder(thing);
    if (thing.run) yield* faultsOfHookOrder(thing);
  }
  const thingOf = new Map(services.things.map((thing) => [thing.run, thing]));
  for (const run of services.runs) {
    yield* faultsOfCleanUps(run, thingOf.get(run));
    yield* faultsOfHooks(run, thingOf.get(run));
  }
  if (subject.hasTimers()) yield 'a timer is left';
}
