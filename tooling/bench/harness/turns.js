import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mean } from './statistics.js';

const TURNS = 40;

/** Starts a program that calls `timeOperation`, and waits until it is warm. */
async function warmUp([program, ...args]) {
  const child = fork(program, args);
  const death = once(child, 'exit').then(() => Promise.reject(new Error(`${program} ${args.join(' ')} failed.`)));
  const answer = async () => (await Promise.race([once(child, 'message'), death]))[0];
  await answer();
  return { timeBatch: () => (child.send('go'), answer()), stop: () => child.kill(), samples: [] };
}

/**
 * Times each case in a process of its own, anew in each round. A shared machine can change its speed twofold from one
 * second to the next, so the processes of a round live side by side and take turns of a few milliseconds.
 * Returns the cases, each with `rounds`: the mean `time` of its turns in each.
 */
export async function timeByTurns(cases, roundCount, commandOf) {
  const results = cases.map((each) => ({ ...each, rounds: [] }));
  for (let round = 0; round < roundCount; round++) {
    const runners = [];
    try {
      for (const each of cases) runners.push(await warmUp(commandOf(each)));
      for (let turn = 0; turn < TURNS; turn++) {
        for (const runner of runners) runner.samples.push(await runner.timeBatch());
      }
    } finally {
      for (const runner of runners) runner.stop();
    }
    runners.forEach(({ samples }, index) => results[index].rounds.push({ time: mean(samples) }));
  }
  return results;
}
