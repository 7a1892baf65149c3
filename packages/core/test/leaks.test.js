import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

const PROGRAM = fileURLToPath(new URL('programs/heap-growth.js', import.meta.url));
// Compiled code and the engine's own tables account for some growth. Keeping one small object per repeat exceeds this.
const NOISE = 600_000;

const growthOf = (workload, repeats) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', PROGRAM, workload, repeats], { encoding: 'utf8' }));

describe('memory', function () {
  this.timeout(180_000);

  const workloads = {
    'finished scopes': 100_000,
    'the scopes of a factory that runs on': 10_000,
    'failed attempts through a kept container': 5000,
    'abandoned scopes': 20_000,
    'scoped services that scopes register': 20_000,
    'generated names in scopes': 20_000,
    'generated names in registries': 20_000,
    'generated names in children': 20_000,
  };
  for (const [workload, repeats] of Object.entries(workloads)) {
    it(`does not grow with ${workload}`, () => {
      const { heap, graph } = growthOf(workload, repeats);
      expect(heap).to.be.below(NOISE);
      expect(graph).to.equal(0);
    });
  }

  it('is seen to grow when the program itself keeps its scopes', () => {
    expect(growthOf('kept scopes', 20_000).heap).to.be.above(NOISE);
  });
});
