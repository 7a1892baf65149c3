import { availableParallelism } from 'node:os';
import { compile } from './compile.js';
import { inProject, layOut } from './folders.js';
import { runSample } from './run-sample.js';

/** Compiles the samples, runs those that compile, and returns the faults of both steps. */
export const sampleFaults = (samples) =>
  inProject(async (root) => {
    const placed = layOut(samples, root);
    const faults = compile(placed, root);
    const queue = placed.filter((sample) => !faults.some((fault) => fault.sample === sample));
    const work = async () => {
      while (queue.length > 0) faults.push(...(await runSample(queue.shift())));
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    return faults;
  });
