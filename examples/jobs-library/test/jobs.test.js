import { createRegistry, mount, onStart, onStop } from '@needle/core';
import { refresh } from '@needle/refresh';
import { expect } from 'chai';
import { jobs } from 'needle-example-jobs';
import { rejectionOf } from '../../../packages/core/test/support/failures.js';
import { gate, nextTurn } from '../../../packages/core/test/support/turns.js';

describe('the jobs library', () => {
  let registry, begun, finish;
  const add = (...ids) => ids.map((id) => registry.jobs.queue.add('wait', id));

  beforeEach(async () => {
    [begun, finish] = [[], gate()];
    const handlers = () => [{ type: 'wait', run: (id) => (begun.push(id), finish.then(() => id)) }];
    registry = await createRegistry()
      .use(refresh())
      .registerValue('options', { concurrency: 1, capacity: 3 }, { tracked: true })
      .registerValue('hooks', { onStart, onStop })
      .use(mount('jobs', jobs, { with: { handlers } }))
      .start();
  });

  afterEach(() => (finish.open(), registry.dispose()));

  it('keeps the waiting jobs when its worker is rebuilt, and runs each once', async () => {
    const results = add(1, 2, 3, 4);
    await nextTurn();
    expect(begun).to.eql([1]);
    await registry.replace('options', { concurrency: 2, capacity: 3 });
    await nextTurn();
    expect(begun).to.eql([1, 2, 3]);
    finish.open();
    expect([await Promise.all(results), begun]).to.eql(Array(2).fill([1, 2, 3, 4]));
  });

  it('keeps its worker when the new options are wrong', async () => {
    const error = await rejectionOf(registry.replace('options', { concurrency: 0, capacity: 3 }));
    expect(error.message).to.match(/"jobs.worker".*"concurrency"/);
    finish.open();
    expect(await add(1)[0]).to.equal(1);
  });

  it('rejects a job that has no handler', async () => {
    expect((await rejectionOf(registry.jobs.queue.add('other'))).message).to.include('"other"');
  });

  it('rejects a job beyond its capacity', async () => {
    const results = add(1, 2, 3, 4, 5);
    expect((await rejectionOf(results.pop())).message).to.include('full');
    finish.open();
    await Promise.all(results);
  });

  it('finishes the running job and rejects the waiting one when it is disposed', async () => {
    const outcomes = Promise.allSettled(add(1, 2));
    const disposed = registry.dispose();
    await nextTurn();
    finish.open();
    await disposed;
    expect((await outcomes).map(({ status }) => status)).to.eql(['fulfilled', 'rejected']);
  });
});
