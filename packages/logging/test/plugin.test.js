import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createRegistry, NeedleError } from '@needle/core';
import { interceptors } from '@needle/interceptors';
import { LogFactory, logging } from '@needle/logging';
import { expect } from 'chai';
import sinon from 'sinon';
import { memoryDevice, memoryLogs } from './support/memory-logs.js';
import { memoryRegistry } from './support/memory-registry.js';
import { useTemporaryFolder } from './support/temporary-folder.js';

describe('the logging plugin', () => {
  const folder = useTemporaryFolder();

  it('adds services that keys() leaves out and defaults do not reach', () => {
    const registry = createRegistry({ defaults: { model: 'prototype' } }).use(logging());
    expect(registry.logs).to.be.instanceOf(LogFactory).and.equal(registry.logs);
    expect(registry.keys()).to.deep.equal([]);
  });

  it('creates no file until a line is written', async () => {
    const registry = createRegistry()
      .use(logging({ filename: folder.path('app.log'), defaultMessageFormat: '%m', trace: ['*'] }))
      .register('calc', (c, point) => ({ log: c.logFor(point), one: () => 1 }), { eager: true });
    await registry.start();
    expect(folder.names()).to.deep.equal([]);

    registry.calc.one();
    await registry.dispose();
    expect(folder.lines()).to.deep.equal(['one()', 'one => 1']);
  });

  it('gives the logger for a name or a point', () => {
    const { registry } = memoryRegistry();
    registry.namespace('mail', (mail) => mail.register('log', (c, point) => c.logFor(point)));
    expect(registry.mail.log).to.equal(registry.logs.get('mail.log'));
    expect(registry.get('logFor', 'mail.log')).to.equal(registry.mail.log);
    expect(registry.createScope().logFor('mail.log')).to.equal(registry.mail.log);
    expect(() => registry.logFor()).to.throw(NeedleError, /A logger needs a name/);
  });

  it('refuses wrong options before it is installed', () => {
    expect(() => logging({ level: 'info' })).to.throw(NeedleError, /"level" is unknown/);
    expect(() => logging('app.log')).to.throw(NeedleError, /must be a mapping/);
    expect(() => logging({ trace: [{ service: 'db', exclude: ['ok', 'a('] }] })).to.throw(
      NeedleError,
      /"trace\.0\.exclude\.1" is a bad method pattern "a\("/,
    );
  });

  it('installs once, before or after interceptors()', () => {
    const { registry } = memoryRegistry({}, createRegistry().use(interceptors()));
    const { logs } = registry;
    expect(registry.use(logging()).use(interceptors()).logs).to.equal(logs);
    expect(() => registry.use(logging({}))).to.throw(NeedleError, /"logging" is installed/);
  });

  it('closes its device after the services that log or are traced', async () => {
    const events = [];
    const device = { write: (line) => events.push(line.trim()), close: () => events.push('closed') };
    const registry = createRegistry()
      .use(logging({ device, defaultMessageFormat: '%m', trace: ['db'] }))
      .register('db', () => ({ flush() {} }))
      .register('app', ({ db }) => ({ [Symbol.dispose]: () => db.flush() }))
      .register('job', (c) => ({ log: c.logFor('job') }), { dispose: ({ log }) => log.info('bye') });
    registry.get('app');
    registry.get('job');
    await registry.dispose();
    expect(events).to.deep.equal(['bye', 'flush()', 'flush => undefined', 'closed']);
  });

  it("uses a namespace's own logs for its loggers and traces", () => {
    const own = memoryLogs();
    const { registry, lines } = memoryRegistry({ trace: ['*'] });
    registry.namespace('audit', (audit) =>
      audit.register('logs', () => own.logs).register('trail', (c) => ({ add: () => c.logFor('x').info('added') })),
    );
    registry.audit.trail.add();
    expect(own.lines).to.deep.equal(['add()', 'added', 'add => undefined']);
    expect(lines).to.deep.equal([]);
  });

  describe('in a fork', () => {
    it('has logs of its own, and traces each call once', () => {
      const { registry, lines } = memoryRegistry({ trace: ['*'] });
      const fork = registry.register('early', () => ({ run: () => 1 })).fork();
      const device = memoryDevice();
      fork.register('late', () => ({ run: () => 2 })).logs.writeTo(device);
      fork.early.run();
      fork.late.run();
      expect(device.lines).to.deep.equal(['early: run()', 'early: run => 1', 'late: run()', 'late: run => 2']);
      expect(lines).to.deep.equal([]);
    });

    it('shares the device, and leaves it to the original to close', async () => {
      const device = { ...memoryDevice(), close: sinon.spy() };
      const registry = createRegistry().use(logging({ device, defaultMessageFormat: '%m' }));
      const [disposed, redirected] = [registry.fork(), registry.fork()];
      disposed.logFor('a').info('from a fork');
      await disposed.dispose();
      redirected.logs.writeTo(memoryDevice());
      expect(device.close.callCount).to.equal(0);

      registry.logFor('a').info('from the original');
      await registry.dispose();
      expect(device.lines).to.deep.equal(['from a fork', 'from the original']);
      expect(device.close.callCount).to.equal(1);
    });

    it("still catches a shared stream's error", async () => {
      const onError = sinon.spy();
      const registry = createRegistry().use(logging({ device: new PassThrough().end(), onError }));
      registry.fork().logFor('a').info('too late');
      await nextTurn();
      expect(onError.args.map(([error]) => error.cause.code)).to.deep.equal(['ERR_STREAM_WRITE_AFTER_END']);
    });
  });
});
