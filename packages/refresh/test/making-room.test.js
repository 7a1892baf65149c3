import { absent, createRegistry, live, onStart, onStop } from '@needle/core';
import { liveConfig, refresh } from '@needle/refresh';
import { expect } from 'chai';
import sinon from 'sinon';
import { createJournal } from './support/journal.js';
import { memorySource } from './support/memory-source.js';
import { gate, rejectionOf, settle } from './support/waiting.js';

describe('making room for an exclusive service', () => {
  let registry, journal, onError;
  beforeEach(() => {
    [journal, onError] = [createJournal(), sinon.spy()];
    registry = createRegistry()
      .use(refresh({ onError, drainGrace: 0 }))
      .registerValue('n', 1);
  });
  afterEach(() => registry.dispose());
  const exclusive = { exclusive: true, eager: true };

  function worker(events, read) {
    return (c) => {
      const n = read(c);
      onStart(c, () => events.push(`start ${n}`));
      onStop(c, () => events.push(`stop ${n}`));
      return { work: (job) => job, [Symbol.dispose]: () => events.push(`close ${n}`) };
    };
  }

  it('stops it before it waits for the calls that are running', async () => {
    const [events, job] = [[], gate()];
    await registry
      .register(
        'worker',
        worker(events, (c) => c.n),
        exclusive,
      )
      .start();
    live(registry, 'worker').work(job.promise);
    const replacing = registry.replace('n', 2);
    await settle();
    expect(events).to.eql(['start 1', 'stop 1']);
    job.open();
    await replacing;
    expect(events).to.eql(['start 1', 'stop 1', 'close 1', 'start 2']);
  });

  it('builds a stopped worker anew if the source returns to the old value during that wait', async () => {
    const [events, job, source] = [[], gate(), memorySource({ n: 1 })];
    await registry
      .use(liveConfig('config', source))
      .register(
        'worker',
        worker(events, (c) => c.config.n),
        exclusive,
      )
      .start();
    live(registry, 'worker').work(job.promise);
    for (const n of [2, 1]) await settle(source.save({ n }));
    job.open();
    await settle();
    expect(events).to.eql(['start 1', 'stop 1', 'close 1', 'start 1']);
  });

  it('is not needed while it is absent, so those that went without it stay', async () => {
    const lock = (c) => {
      throw absent(`Not with ${c.n}.`);
    };
    registry
      .register('lock', lock, exclusive)
      .register('user', (c) => journal.open('user', { lock: c.optional('lock') }));
    registry.get('user');
    expect(await registry.replace('n', 2)).to.eql({ rebuilt: ['n'], kept: ['user'] });
    expect(journal.take()).to.eql(['open user 1']);
  });

  it('closes the user of an absent service that had read it, and builds that user again', async () => {
    const cache = (c) => {
      throw absent(`Not with ${c.lock.id}.`);
    };
    registry.register('lock', () => journal.open('lock'), exclusive).register('cache', cache);
    registry.register('user', (c) => journal.open('user', { cache: c.optional('cache') })).get('user');
    journal.take();
    await registry.refresh('lock');
    expect(journal.take()).to.eql(['close user 1', 'close lock 1', 'open lock 2', 'open user 2']);
  });

  it('closes a service that was built on a dependent during its stop hook before that dependent', async () => {
    const stopping = gate();
    registry
      .register('lock', () => journal.open('lock'), exclusive)
      .register('worker', (c) => (onStop(c, () => stopping.promise), journal.open('worker', { lock: c.lock })))
      .register('late', (c) => journal.open('late', { worker: c.worker }))
      .get('worker');
    const refreshing = registry.refresh('lock');
    await settle();
    registry.get('late');
    journal.take();
    stopping.open();
    await refreshing;
    expect(journal.take().slice(0, 3)).to.eql(['close late 1', 'close worker 1', 'close lock 1']);
  });

  it('leaves a namespace open whose block has looked it up', async () => {
    registry.register('lock', () => journal.open('lock'), exclusive);
    registry.namespace('mail', (mail) => (mail.lock, mail.register('smtp', () => journal.open('smtp'))));
    const { smtp } = registry.mail;
    await registry.refresh('lock');
    expect([registry.mail.smtp === smtp, smtp.isClosed]).to.eql([true, false]);
  });

  describe('in vain', () => {
    let restoring;
    beforeEach(() => (restoring = gate()));
    const registerLock = (again) => {
      const open = sinon.stub().onSecondCall().throws(new Error('taken'));
      open.onThirdCall().callsFake(again);
      return registry.registerAsync('lock', async (c) => open(c), exclusive).start();
    };

    it('rejects only when the service that was brought back has started', async () => {
      await registerLock((c) => onStart(c, () => restoring.promise));
      const rejected = sinon.spy();
      const refreshing = registry.refresh('lock').catch(rejected);
      await settle();
      expect(rejected.called).to.equal(false);
      restoring.open();
      await refreshing;
      expect(rejected.called).to.equal(true);
    });

    it('reports nothing if the registry is disposed while the service is brought back', async () => {
      await registerLock(() => restoring.promise);
      const failure = rejectionOf(registry.refresh('lock'));
      await settle();
      await registry.dispose();
      expect([(await failure).code, onError.args]).to.eql(['BUILD_FAILED', []]);
    });
  });
});
