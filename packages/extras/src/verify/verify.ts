import { type Container, type Graph, graphOf, type ServiceName, type ServicePoint } from '@needle/core';
import { nameOf, on, pointsOf } from '@needle/core/plugin';
import { runWiringChecks } from '@needle/internal';
import { lifecycles } from '@needle/pipeline';
import { isContainer } from '../is-container.js';
import { reasonOf, refuse } from '../refuse.js';
import { buildAll, fillNamespaces } from './build-all.js';
import { containFailures } from './contain.js';
import { Findings } from './findings.js';
import { hiddenNames, replacedNamespaces } from './name-clashes.js';
import { StandInUsed } from './stand-in.js';
import type { Step } from './step.js';
import { supplyMissing } from './supply-missing.js';
import type { Fault, Verification, VerifyOptions, Warning } from './types.js';

type Values = Record<ServiceName, unknown>;

const OUTERMOST = { name: 'verify', priority: Number.MAX_VALUE };
/** Below `initialize`, so that a factory's second run is not initialized twice, and above `inject`, which looks up. */
const AROUND_FACTORY = { name: 'verify factory', priority: -150 };

/** Adds the elements that keep a verification going to every service of the fork, present or future. */
function instrument(fork: Container, findings: Findings, values: Values, missing: Set<string>): void {
  const supplyValue: Step = (_next, _container, { name, fullName }) =>
    Object.hasOwn(values, name) ? values[name] : findings.standInFor(fullName);
  const aroundFactory = supplyMissing(fork, findings, missing);

  function add({ kind, pipeline }: ServicePoint): void {
    if (kind !== 'factory' && kind !== 'scopeValue') return;
    pipeline.add(containFailures(findings), OUTERMOST);
    pipeline.add(kind === 'factory' ? aroundFactory : supplyValue, AROUND_FACTORY);
  }
  pointsOf(fork).forEach(add);
  on(fork, 'registered', add);
  on(fork, 'edgeAdded', (from, to) => findings.noteEdge(from, to));
}

/** A sample that nothing takes is most likely misspelt, and would leave its service unchecked. */
function checkSamples(points: ServicePoint[], values: Values, args: Values): void {
  for (const name of Reflect.ownKeys(values)) {
    if (points.some((point) => point.kind === 'scopeValue' && point.name === name)) continue;
    refuse(`verify() has a value for "${String(name)}", which is not registered with scopeValue().`);
  }
  for (const [name, sample] of Object.entries(args)) {
    if (Array.isArray(sample) && points.some((point) => point.isParameterized && point.fullName === name)) continue;
    refuse(`verify() takes "args" as arrays, by the full names of parameterized services. See "${name}".`);
  }
}

function disposalFaults(error: unknown): Fault[] {
  const causes: unknown[] = error instanceof AggregateError ? error.errors : [error];
  return causes
    .filter((cause) => !(cause instanceof StandInUsed))
    .map((cause) => ({ code: 'DISPOSAL_FAILED', path: [], message: `${reasonOf(error)} ${reasonOf(cause)}`, cause }));
}

function uncheckedIn(points: ServicePoint[], { nodes }: Graph, findings: Findings): Verification['unchecked'] {
  const settled = new Set([
    ...nodes.filter((node) => node.built).map((node) => node.fullName),
    ...findings.faults.flatMap((fault) => fault.path),
  ]);
  const unasked = points
    .filter((point) => point.isParameterized && !point.options.builtIn && !settled.has(point.fullName))
    .map((point) => [point.fullName, 'It takes arguments.'] as const);
  return [...new Map([...unasked, ...findings.unchecked])].map(([fullName, reason]) => ({ fullName, reason }));
}

/**
 * Builds every service in a fork of `registry`, reports all faults rather than the first, and disposes the fork.
 * It runs the factories and the disposers, with all their effects.
 *
 * @param registry - The registry to check. It is not changed.
 * @param options - Sample `values` for scope values, and sample `args` for parameterized services.
 * @throws `INVALID_CONFIGURATION` for an unknown option, or a sample that no service takes. A fault is returned, and
 * not thrown.
 * @example
 * ```ts
 * const registry = createRegistry().register('user', scopeValue<string>());
 * const { faults } = await verify(registry, { values: { user: 'Ada' } });
 * for (const fault of faults) console.error(fault.message);
 * ```
 */
export async function verify<C extends Container>(registry: C, options: VerifyOptions<C> = {}): Promise<Verification> {
  if (!isContainer(registry)) refuse('verify() takes a registry.');
  const { values: given = {}, args = {}, ...unknown } = options;
  for (const key in unknown) refuse(`verify() has no option "${key}". It has "values" and "args".`);
  const values: Values =
    given instanceof Map ? Object.fromEntries([...given].map(([key, value]) => [nameOf(key), value])) : given;

  const fork = (registry as Container).fork().use(lifecycles());
  const findings = new Findings();
  const missing = new Set<string>();
  const disposal: Fault[] = [];
  const noteDisposal = (error: unknown): void => void disposal.push(...disposalFaults(error));
  const wiring: Fault[] = [];
  let graph: Graph;
  let warnings: Warning[];
  let unchecked: Verification['unchecked'];
  try {
    instrument(fork, findings, values, missing);
    await fillNamespaces(fork, findings);
    if (!findings.faults.length) checkSamples(pointsOf(fork), values, args);
    // Each build's failure is filed on the way, so this can only fail in disposing its thread.
    await buildAll(fork, findings, args).catch(noteDisposal);
    graph = graphOf(fork);
    unchecked = uncheckedIn(pointsOf(fork), graph, findings);
    warnings = hiddenNames(pointsOf(fork), graph, registry.pipelineElements.has('threaded'));
    // A fork does not know which library made the registrations that it copied.
    wiring.push(...replacedNamespaces([...pointsOf(registry), ...pointsOf(fork)], fork));
    for (const message of runWiringChecks(fork)) wiring.push({ code: 'INVALID_CONFIGURATION', path: [], message });
  } finally {
    await fork.dispose().catch(noteDisposal);
  }
  for (const node of graph.nodes)
    if (missing.has(node.fullName)) Object.assign(node, { model: 'missing', built: false });
  return {
    faults: [...findings.faults, ...wiring, ...disposal],
    ...(warnings.length ? { warnings } : {}),
    unchecked,
    graph,
  };
}
