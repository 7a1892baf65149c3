import assert from 'node:assert/strict';
import { timeOperation } from '../harness/timing.js';
import { intercepted, subjects } from './subjects.js';

const { library, counts, create } = subjects[process.argv[2]];
const calculator = await create();

if (library === 'needle') {
  const { unwrap } = await import('@needle/core');
  assert(unwrap(calculator) !== calculator, 'The service is not behind a proxy.');
}

await timeOperation({
  operation: (index) => calculator.add(index, 2),
  accepts: (result, _previous, index) => result === index + 3,
  inspect() {
    intercepted.calls = 0;
    calculator.add(1, 2);
    assert.equal(intercepted.calls, counts ? 1 : 0, 'The interceptor ran the wrong number of times.');
  },
});
