import { createRegistry } from '@needle/core';
import { liveConfig, refresh } from '@needle/refresh';
import { expect } from 'chai';
import fc from 'fast-check';
import { memorySource } from '../../refresh/test/support/memory-source.js';
import { memoryLogs } from './support/memory-logs.js';
import { memoryRegistry } from './support/memory-registry.js';

const SECRET = 'hunter2XYZ';
const errorWith = (message, members) => Object.assign(new Error(message), { stack: '' }, members);

/** The text line, the JSON line and the sink's record for one call. */
function outputsOf(...args) {
  const { logs, log, lines } = memoryLogs();
  for (const options of [
    {},
    { defaultMessageFormat: 'json' },
    { sink: (record) => lines.push(JSON.stringify(record)) },
  ]) {
    logs.configure(options);
    log.error(...args);
  }
  return lines;
}

/** The lines of a traced call with `args` that throws `message`. */
function traceOf(args, message, rule, options) {
  const { registry, lines } = memoryRegistry({ trace: [{ service: 'api', ...rule }], ...options });
  registry.register('api', () => ({ call: () => expect.fail(message) }));
  expect(() => registry.api.call(...args)).to.throw();
  return lines;
}

describe('a secret that a line hides in one place', () => {
  for (const [place, args] of Object.entries({
    'the message': [`no login with ${SECRET}`, { password: SECRET }],
    'another member': ['signed up', { confirm: SECRET, password: SECRET }],
    'the cause of an error': [new Error('no', { cause: new Error(`bad ${SECRET}`) }), { auth: { apiKey: SECRET } }],
    'an error, for the password of a URL': [new Error(`bad ${SECRET}`), { url: `pg://app:${SECRET}@db` }],
    'an error, for a bearer token': [new Error(`bad ${SECRET}`), { authorization: `Bearer ${SECRET}` }],
    'an error, for its bound values': [errorWith(`bad ${SECRET}`, { parameters: [1, SECRET] })],
    'an error, for a value that it names': [errorWith(`bad ${SECRET}`, { path: 'password', value: SECRET })],
  })) {
    it(`is hidden in ${place}`, () => {
      for (const line of outputsOf(...args)) expect(line).to.include('[redacted]').and.not.include(SECRET);
    });
  }

  it('is hidden however an error cuts, escapes or encodes it', () => {
    const passwords = fc.array(fc.tuple(fc.stringMatching(/^[QXZ]{3}\d$/), fc.constantFrom(...` '"\\/%é-`)), {
      minLength: 4,
    });
    const changes = fc.constantFrom(
      (text) => `${text.slice(0, 15)}...`,
      (text) => text.slice(-16),
      (text) => text.toLowerCase(),
      (text) => text.replace(/['\\]/g, '\\$&'),
      (text) => text.replaceAll("'", "''"),
      JSON.stringify,
      encodeURIComponent,
    );
    const property = fc.property(passwords, changes, (pieces, change) => {
      const password = pieces.flat().join('');
      const message = `bad ${change(password)} here`;
      const lines = [...outputsOf(errorWith(message), { password }), ...traceOf([{ password }], message)];
      for (const line of lines) expect(line).not.to.match(/[QXZ]{3}\d/i);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('is hidden in the other arguments of a traced call', () => {
    expect(traceOf([{ password: SECRET }, SECRET], 'no')[0]).to.equal(
      'api: call( { password: [redacted] }, "[redacted]" )',
    );
  });

  it('is hidden in an error for hideArgs, as a number too, and even with redact: false', () => {
    const [, line] = traceOf([482193, SECRET], `482193 or ${SECRET}?`, { hideArgs: ['call'] }, { redact: false });
    expect(line).to.include('"[redacted] or [redacted]?"');
  });

  it('stays if it is a word whose absence would tell it', () => {
    const message = 'password authentication failed for user postgres';
    for (const login of [{ password: 'password' }, { user: 'postgres', password: 'postgres' }]) {
      expect(outputsOf(errorWith(message), login)[0])
        .to.include(message)
        .and.include('password: [redacted]');
    }
  });

  it('is not confused with a setting beside it', () => {
    const message = 'strict Bearer session used 2000 of /admin';
    const details = {
      cookie: { name: 'session', sameSite: 'strict', path: '/admin' },
      token_type: 'Bearer',
      max_tokens: 2000,
    };
    expect(outputsOf(errorWith(message), details)[0]).to.include(message);
  });
});

describe('the statement in an error', () => {
  for (const [sql, shown] of [
    [`insert into t values (1, 'ada', '${SECRET}')`, 'insert into t values (1, [redacted], [redacted])'],
    [
      `update t set a = 'it\\'s ${SECRET}', b = 'it''s' where id = 7`,
      'update t set a = [redacted], b = [redacted] where id = 7',
    ],
    [`insert into t values ('C:\\', '${SECRET}')`, 'insert into t values ([redacted]'],
    ['select "a" from t where b = $1', 'select "a" from t where b = $1'],
  ]) {
    it(`is written as ${shown}`, () => {
      expect(JSON.parse(outputsOf(errorWith('no', { sql }))[1]).error.sql).to.equal(shown);
    });
  }

  it('keeps its literals outside an error, unless a secret column names them', () => {
    const sql = `update t set name = 'ada', \`password\` = '${SECRET}'`;
    expect(outputsOf('ran', { sql })[0]).to.equal(
      'ran { sql: "update t set name = \'ada\', `password` = [redacted]" }',
    );
  });
});

describe('a secret of the configuration', () => {
  it('is hidden in any line and any trace, also if it was read before logging was installed', () => {
    const base = createRegistry().register('config', () => ({ db: { host: 'db.internal', password: SECRET } }));
    base.config;
    const { registry, lines } = memoryRegistry({ trace: ['db'] }, base);
    registry
      .registerValue('apiKey', 'key-12345')
      .register('db', () => ({ open: (word) => expect.fail(`bad ${word}`) }));
    registry.logFor('app').info(`using ${registry.apiKey} at db.internal`);
    expect(() => registry.db.open(SECRET)).to.throw();
    expect(lines).to.eql([
      'app: using [redacted] at db.internal',
      'db: open( "[redacted]" )',
      'db: open raised "bad [redacted]" (AssertionError)',
    ]);
  });

  it('is hidden in the error of a change that was refused', async () => {
    const source = memorySource({ url: 'pg://app:first-1@db' });
    const { registry, lines } = memoryRegistry();
    const reported = new Promise((resolve) => registry.use(refresh({ onError: resolve })));
    const open = ({ config }) => config.url.includes('first') || expect.fail(`bad ${new URL(config.url).password}`);
    await registry
      .use(liveConfig('live', source))
      .register('db', (c) => open({ config: c.live }), { eager: true })
      .start();
    source.save({ url: `pg://app:${SECRET}@db` });
    const error = await reported;
    registry.logFor('app').error(error);
    expect(error.message).to.include(SECRET);
    expect(lines[0]).to.include('bad [redacted]').and.not.include(SECRET);
    await registry.dispose();
  });

  it('leaves the words and numbers of ordinary messages alone', () => {
    const { registry, lines } = memoryRegistry();
    registry.registerValue('config', { password: 'admin', tokenLimit: 4096, tokenUrl: 'https://id.test' }).config;
    registry.logFor('app').info('admin sent 4096 bytes to https://id.test');
    expect(lines).to.eql(['app: admin sent 4096 bytes to https://id.test']);
  });
});
