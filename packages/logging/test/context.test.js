import { setImmediate } from 'node:timers/promises';
import { createRegistry, graphOf, scopeValue } from '@needle/core';
import { forwardTo, LogFactory, withFields } from '@needle/logging';
import { lifecycles } from '@needle/pipeline';
import { expect } from 'chai';
import fc from 'fast-check';
import pino from 'pino';
import sinon from 'sinon';
import { memoryDevice, memoryLogs } from './support/memory-logs.js';
import { memoryRegistry } from './support/memory-registry.js';

/** A registry whose threads have an `id`, which is the context of their lines. */
function withRequests(options) {
  const base = createRegistry().use(lifecycles()).register('id', scopeValue());
  const all = { defaultMessageFormat: '%m', context: (scope) => ({ id: scope.id }), ...options };
  const { registry, lines } = memoryRegistry(all, base);
  return { registry, lines, log: registry.logFor('app'), request: (id, work) => registry.runThread(work, { id }) };
}

describe('the option context', () => {
  it('puts each of several overlapping threads on its own lines, and nothing on the others', async () => {
    const { log, lines, request } = withRequests();
    const work = async () => (log.info('begun'), await setImmediate(), log.info('ended', { n: 1 }));
    await Promise.all([request('a', work), request(2, work)]);
    log.info('idle');
    expect(lines).to.eql([
      'begun [id="a"]',
      'begun [id=2]',
      'ended { n: 1 } [id="a"]',
      'ended { n: 1 } [id=2]',
      'idle',
    ]);
  });

  it('is the member "context" of a JSON line, of a record, and of what pino and the console receive', async () => {
    const { registry, log, lines, request } = withRequests({ defaultMessageFormat: 'json' });
    const push = (line) => lines.push(line);
    await request('a', () => {
      log.info('one');
      for (const sink of [(record) => push(JSON.stringify(record)), forwardTo(pino({}, { write: push }))]) {
        registry.logs.configure({ sink });
        log.info('one');
      }
      registry.logs.configure({ sink: forwardTo({ debug: push, info: push, warn: push, error: push }) });
      log.info('one');
    });
    expect(lines.pop()).to.equal('app: one {"id":"a"}');
    expect(lines.map((line) => JSON.parse(line).context)).to.eql([{ id: 'a' }, { id: 'a' }, { id: 'a' }]);
  });

  it('follows a field that changes during the thread, and leaves out one that is undefined', async () => {
    const { log, lines, request } = withRequests({ context: (scope) => ({ user: scope.id.user }) });
    await request({}, (scope) => (log.info('before'), (scope.id.user = 'ada'), log.info('after')));
    expect(lines).to.eql(['before', 'after [user="ada"]']);
  });

  it('reads a scope value that the thread lacks as undefined, and keeps the other fields', async () => {
    const onError = sinon.fake();
    const context = (scope) => ({ user: scope.user, job: scope.job, retries: scope.optional('retries') });
    const { registry, log, lines } = withRequests({ context, onError });
    registry.register('user', scopeValue()).register('job', scopeValue()).registerValue('retries', 3);
    await registry.runThread(() => (log.info('one'), log.info('two')), { job: 'digest' });
    expect(lines).to.eql(['one [job="digest" retries=3]', 'two [job="digest" retries=3]']);
    sinon.assert.notCalled(onError);
  });

  it('is not called for a line below the level', async () => {
    const context = sinon.fake();
    const { log, request } = withRequests({ context, defaultLevel: 'info' });
    await request('a', () => withFields(log, { a: 1 }).debug('quiet'));
    sinon.assert.notCalled(context);
  });

  it('is on the lines of a disposer', async () => {
    const { registry, log, lines, request } = withRequests();
    const dispose = async () => (await setImmediate(), log.info('closed'));
    registry.register('work', () => ({}), { model: 'scoped', dispose });
    await request('a', (scope) => scope.work);
    expect(lines).to.eql(['closed [id="a"]']);
  });

  it('is on both lines of a traced call, also when that outlasts the thread', async () => {
    const { registry, lines, request } = withRequests({ trace: ['mail'] });
    let finish, sent;
    const { mail } = registry.register('mail', () => ({ send: () => new Promise((resolve) => (finish = resolve)) }));
    await request('a', () => void (sent = mail.send()));
    await request('b', () => (finish('ok'), sent));
    expect(lines).to.eql(['send() [id="a"]', 'send => "ok" [id="a"]']);
  });

  it('may use a traced service whose factory logs', async () => {
    const onError = sinon.fake();
    const context = (scope) => ({ user: scope.user.name() });
    const { registry, log, lines, request } = withRequests({ context, trace: ['user'], onError });
    registry.register('user', () => (log.info('loading'), { name: () => 'ada' }), { model: 'scoped' });
    await request('a', () => log.info('first'));
    await request('b', (scope) => (scope.user, log.info('second')));
    expect(lines).to.eql(['loading', 'first [user="ada"]', 'loading', 'second [user="ada"]']);
    sinon.assert.notCalled(onError);
  });

  it('adds no dependency to a factory that logs', async () => {
    const { registry, log, lines, request } = withRequests();
    registry.register('basket', () => (log.info('made'), {}), { model: 'scoped' });
    await request('a', (scope) => scope.basket);
    expect(lines).to.eql(['made [id="a"]']);
    expect(graphOf(registry).edges).to.eql([]);
  });

  it("reads a fork's own threads, and works in a log factory that a namespace registers", async () => {
    const { registry, lines, request } = withRequests();
    const device = memoryDevice();
    const own = new LogFactory({ device, defaultMessageFormat: '%m', context: ({ id }) => ({ own: id }) });
    registry.namespace('billing', (billing) => billing.registerValue('logs', own));
    await request('a', () => registry.billing.logFor('x').info('paid'));
    const fork = registry.fork();
    await fork.runThread(() => fork.logFor('x').info('forked'), { id: 'b' });
    expect([device.lines, lines]).to.eql([['paid [own="a"]'], ['forked [id="b"]']]);
  });

  for (const [fault, context, reason] of [
    ['throws', (scope) => scope.missing, 'missing'],
    ['is async', async () => expect.fail(), 'cannot be async'],
    ['returns text', () => 'a', 'an object of fields'],
  ]) {
    it(`loses no line if it ${fault}, and is reported once`, async () => {
      const onError = sinon.fake();
      const { log, lines, request } = withRequests({ context, onError });
      await request('a', () => (log.info('one'), log.info('two')));
      expect(lines).to.eql(['one', 'two']);
      sinon.assert.calledOnce(onError);
      expect(onError.args[0][0].message).to.include('option "context"').and.include(reason);
    });
  }

  it('must be a function', () => {
    expect(() => withRequests({ context: { id: 1 } })).to.throw('"context" must be a function');
  });
});

describe('withFields', () => {
  it('adds to the fields of the thread and of its parent, and wins over both', async () => {
    const { log, lines, request } = withRequests();
    const job = withFields(log, { job: 1, step: 'read' });
    await request('a', () => (withFields(job, { step: 'write' }).info('one'), withFields(log, { id: 0 }).info('two')));
    job.info('three');
    expect(lines).to.eql(['one [id="a" job=1 step="write"]', 'two [id=0]', 'three [job=1 step="read"]']);
  });

  it('shares the level and format of its parent, and names the real caller', () => {
    const { logs, log, lines } = memoryLogs();
    const child = withFields(log, { a: 1 });
    logs.configure({ defaultLevel: 'warn', defaultMessageFormat: '%C %M: %.4m|' });
    (function caller() {
      child.info('hidden');
      child.warn('written');
    })();
    expect(lines).to.eql(['app.db caller: writ [a=1]|']);
    child.level = 'debug';
    expect([log.level, child.isEnabled('debug'), child.name]).to.eql(['debug', true, 'app.db']);
  });

  it('hides secrets, also where the message quotes one', () => {
    const { log, lines } = memoryLogs({ redact: ['pin'] });
    withFields(log, { pin: 1, token: 'tok-1234', same: 'tok-1234', db: 'pg://a:b@c' }).info('got tok-1234');
    expect(lines).to.eql([
      'got [redacted] [pin=[redacted] token=[redacted] same="[redacted]" db="pg://a:[redacted]@c"]',
    ]);
  });

  it('follows a change of an object among its fields, and of the keys to hide', () => {
    const { logs, log, lines } = memoryLogs();
    const progress = { done: 0 };
    const [job, card] = [withFields(log, { progress }), withFields(log, { pin: 'a1' })];
    for (const redact of [[], ['pin']]) {
      logs.configure({ redact });
      [job, card].forEach((each) => each.info('at'));
      progress.done++;
    }
    job.info('at');
    expect(lines.slice(2)).to.eql(['at [progress={ done: 1 }]', 'at [pin=[redacted]]', 'at [progress={ done: 2 }]']);
  });

  it('writes any field as it writes a detail, on one line', () => {
    const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^(eyJ|\/|-)?[\w-]{8,12}\.\w{8,12}\.\w*$/));
    const fields = fc.dictionary(
      fc.oneof(texts, fc.constant('token')),
      fc.oneof(texts, fc.jsonValue({ maxDepth: 1 })),
      { minKeys: 1 },
    );
    const property = fc.property(fields, (given) => {
      const { logs, log, lines } = memoryLogs();
      withFields(log, given).info('text');
      logs.configure({ defaultMessageFormat: 'json' });
      withFields(log, given).info('json');
      log.info('json', given);
      expect(lines[0]).not.to.match(/[\n\r\u2028]/);
      expect(JSON.parse(lines[1]).context).to.eql(JSON.parse(lines[2]).details);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('passes the fields as a last argument to a logger of your own', () => {
    const info = sinon.fake();
    withFields(withFields({ name: 'mine', info }, { a: 1 }), { b: 2 }).info('hello', 3);
    expect(info.args).to.eql([['hello', 3, { a: 1, b: 2 }]]);
  });

  it('refuses other arguments', () => {
    expect(() => withFields({ a: 1 })).to.throw('takes a logger');
    expect(() => withFields(memoryLogs().log, 'a')).to.throw('fields as an object');
  });
});

describe('the trace option timing', () => {
  afterEach(() => sinon.restore());

  it('matches the lines of overlapping calls, and gives each its duration', async () => {
    const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'performance'] });
    const trace = ['db', { service: 'db', timing: true }];
    const { registry, lines } = memoryRegistry({ trace, defaultMessageFormat: 'json' });
    const wait = (delay) => new Promise((resolve, reject) => setTimeout(delay > 20 ? reject : resolve, delay, delay));
    const { db } = registry.register('db', () => ({ wait }));
    await Promise.allSettled([db.wait(30), db.wait(10), clock.runAllAsync()]);
    const records = lines.map((line) => JSON.parse(line));
    const first = records[0].context.callId;
    expect(records.map(({ message, context }) => [message, context])).to.eql([
      ['wait( 30 )', { callId: first }],
      ['wait( 10 )', { callId: first + 1 }],
      ['wait => 10', { callId: first + 1, durationMs: 10 }],
      ['wait raised 30', { callId: first, durationMs: 30 }],
    ]);
  });

  it('must be true or false', () => {
    expect(() => memoryRegistry({ trace: [{ service: 'db', timing: 'ms' }] })).to.throw('"trace.0.timing" must be');
  });
});
