import { NeedleError } from '@needle/core';
import { LogFactory } from '@needle/logging';
import { expect } from 'chai';
import sinon from 'sinon';
import { memoryDevice, memoryLogs } from './support/memory-logs.js';

const SEVERITIES = ['debug', 'info', 'warn', 'error', 'fatal'];

describe('loggers', () => {
  it('are one per name, given as text or as anything that has a name', () => {
    const { logs, log } = memoryLogs();
    expect(logs.get('app.db')).to.equal(log);
    expect(logs.get({ fullName: 'app.db', name: 'db' })).to.equal(log);
    expect(logs.get(class Mailer {}).name).to.equal('Mailer');
    expect(logs.get({ fullName: '', name: 'root' }).name).to.equal('root');
    expect(() => logs.get({})).to.throw(NeedleError, 'needs a name');
  });

  [...SEVERITIES, 'off'].forEach((defaultLevel, rank) => {
    it(`at level ${defaultLevel} write nothing less severe`, () => {
      const { log, lines } = memoryLogs({ defaultLevel });
      for (const level of SEVERITIES) log[level](level);
      expect(lines).to.deep.equal(SEVERITIES.slice(rank));
      expect([...SEVERITIES, 'off'].filter(log.isEnabled)).to.deep.equal(lines);
    });
  });

  it('take a new level in any case, and refuse an unknown one', () => {
    const { log } = memoryLogs();
    expect(log.level).to.equal('debug');
    log.level = 'WARN';
    expect(() => (log.level = 'loud')).to.throw(NeedleError, '"loud"');
    expect([log.level, log.isEnabled('Info'), log.isEnabled('ERROR')]).to.deep.equal(['warn', false, true]);
  });

  it('call a message function only if the level is on', () => {
    const { log, lines } = memoryLogs({ defaultLevel: 'info' });
    const message = sinon.fake.returns('costly');
    log.debug(message);
    log.info(message);
    expect([message.callCount, lines]).to.deep.equal([1, ['costly']]);
  });

  it('log the error of a message function that throws', () => {
    const { log, lines } = memoryLogs();
    log.info(sinon.fake.throws(new TypeError('oops')));
    expect(lines[0]).to.contain('threw: TypeError: oops');
  });

  it('have methods that work as callbacks', async () => {
    const { log, lines } = memoryLogs();
    await Promise.reject('late').catch(log.error);
    expect(lines).to.deep.equal(['late']);
  });
});

describe('the levels option', () => {
  const levelsOf = (levels, ...names) => names.map((name) => memoryLogs({ levels }).logs.get(name).level);

  it('covers the names below a pattern, but not those that merely start alike', () => {
    expect(levelsOf({ db: 'warn' }, 'db', 'db.pool.a', 'dbx', 'app.db')).to.eql(['warn', 'warn', 'debug', 'debug']);
  });

  it('treats only * as special', () => {
    const levels = { '*.pool': 'warn', 'a.(b)+': 'error' };
    expect(levelsOf(levels, 'x.y.pool', 'a.(b)+', 'a.b', 'xpool')).to.eql(['warn', 'error', 'debug', 'debug']);
  });

  it('lets the longest pattern win, in any order', () => {
    const entries = Object.entries({ '*': 'fatal', db: 'error', 'db.*': 'warn', 'db.a': 'info' });
    for (const order of [entries, entries.toReversed()]) {
      expect(levelsOf(Object.fromEntries(order), 'x', 'db', 'db.b', 'db.a')).to.eql(['fatal', 'error', 'warn', 'info']);
    }
  });

  it('takes each setting from the longest pattern that gives it', () => {
    const { log, lines } = memoryLogs({
      levels: { app: { level: 'info', messageFormat: '%d %m' }, 'app.db': { dateFormat: 'day' } },
    });
    log.debug('no');
    log.info('yes');
    expect(lines).to.deep.equal(['day yes']);
  });
});

describe('logs.configure', () => {
  it('changes the levels and formats of existing loggers, and keeps the other options', () => {
    const { logs, log, lines } = memoryLogs({ redact: ['pin'] });
    log.info('before');
    logs.configure({ levels: { app: 'info' }, defaultMessageFormat: '%c: %m' });
    log.debug('hidden');
    log.info({ pin: 1 });
    expect(lines).to.deep.equal(['before', 'db: { pin: [redacted] }']);
  });

  it('keeps an assigned level until it is given levels', () => {
    const { logs, log } = memoryLogs();
    log.level = 'error';
    logs.configure({ defaultMessageFormat: 'json' });
    expect(log.level).to.equal('error');
    logs.configure({ levels: {} });
    expect(log.level).to.equal('debug');
  });

  it('changes nothing if an option is wrong', () => {
    const { logs, log } = memoryLogs();
    expect(() => logs.configure({ defaultLevel: 'off', rollKeep: -1 })).to.throw('rollKeep');
    expect(log.level).to.equal('debug');
  });

  it('accepts the same trace again, and refuses another', () => {
    const { logs, log } = memoryLogs({ trace: ['db'] });
    logs.configure({ trace: ['db'], defaultLevel: 'info' });
    expect(log.level).to.equal('info');
    expect(() => logs.configure({ trace: ['mail'] })).to.throw(NeedleError, '"trace" cannot change');
  });
});

describe('logging options', () => {
  it('take keys in any style and levels in any case', () => {
    const device = memoryDevice();
    const logs = new LogFactory({ device, default_level: 'WARN', 'default-message-format': '%p' });
    logs.get('a').info('no');
    logs.get('a').warn('yes');
    expect(device.lines).to.deep.equal(['WARN']);
  });

  for (const [options, message] of [
    [{ rollSise: 1 }, '"rollSise" is unknown. The options here are device, filename'],
    [{ constructor: 1 }, '"constructor" is unknown'],
    [{ levels: { db: { colour: 'red' } } }, '"levels.db.colour" is unknown'],
    [{ defaultLevel: 'verbose' }, 'one of debug, info, warn, error, fatal, off, not "verbose"'],
    [{ levels: { db: 3 } }, '"levels.db" must be one of'],
    [{ levels: new Map() }, '"levels" must be a mapping'],
    [{ rollKeep: 1, roll_keep: 2 }, '"roll_keep" repeats "rollKeep"'],
    [{ rollSize: '10 parsecs' }, '"rollSize" must be a number of bytes'],
    [{ rollSize: '1,5 MB' }, 'not "1,5 MB"'],
    [{ rollSize: 0 }, 'above 0'],
    [{ rollAge: -1 }, '"rollAge" must be a number of days'],
    [{ rollKeep: 1.5 }, '"rollKeep" must be a whole number'],
    [{ rollFrequency: 'hourly' }, 'daily, weekly, monthly, not "hourly"'],
    [{ device: {} }, 'a write method'],
    [{ sink: console }, '"sink" must be a function'],
    [{ filename: '' }, '"filename" must be text'],
    [{ filename: 'a.log', device: 'stdout' }, 'both "device" and "filename"'],
    [{ trace: [{ hideArgs: ['login'] }] }, 'needs a "service"'],
    [{ redact: [1] }, '"redact.0" must be text'],
    [{ defaultMessageFormat: '%m %q' }, '"%q" at character 4'],
    [{ defaultMessageFormat: '%99999999999m' }, 'wider than'],
    ['app.log', 'must be a mapping'],
  ]) {
    it(`refuse ${JSON.stringify(options)}`, () => {
      expect(() => new LogFactory(options))
        .to.throw(NeedleError, message)
        .with.property('code', 'INVALID_CONFIGURATION');
    });
  }
});
