import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { NeedleError } from '@needle/core';
import { loadLogConfig, LogFactory } from '@needle/logging';
import { expect } from 'chai';
import { useTemporaryFolder } from './support/temporary-folder.js';

const YAML = `filename: logs/café.log
rollSize: 10 MB
rollFrequency: daily
defaultLevel: info
levels:
  db: off
  mail.*: { level: warn, messageFormat: '%c %m' }
`;

const RUBY = `---
:filename: logs/café.log
:roll_size: 10000000
:roll_frequency: :daily
:default_level: :INFO
:levels:
  :db: :off
  mail.*:
    :level: :warn
    :message_format: "%c %m"
`;

const OPTIONS = {
  filename: resolve('logs/café.log'),
  rollSize: 10_000_000,
  rollFrequency: 'daily',
  defaultLevel: 'info',
  levels: { db: { level: 'off' }, 'mail.*': { level: 'warn', messageFormat: '%c %m' } },
};

describe('loadLogConfig', () => {
  const folder = useTemporaryFolder();
  const load = (content, name = 'log.yml') => {
    writeFileSync(folder.path(name), content);
    return loadLogConfig(folder.path(name));
  };
  const restyle = (style) => YAML.replace(/(roll|default|message)([A-Z]\w+)/g, (_, a, b) => style(a, b));

  for (const [form, content, name] of [
    ['YAML', YAML],
    ['JSON', JSON.stringify(OPTIONS, null, '\t'), 'log.json'],
    ["Ruby's symbols", RUBY],
    ['a byte-order mark and CRLF', `\uFEFF${YAML.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${YAML}`, 'utf16le')],
    ['kebab-case', restyle((a, b) => `${a}-${b.toLowerCase()}`)],
    [
      'upper case',
      restyle((a, b) => `${a}_${b}`.toUpperCase()).replace(/daily|info|off|warn/g, (s) => s.toUpperCase()),
    ],
    ['keys with no value', `${YAML}trace:\nrollKeep:\n`],
  ]) {
    it(`reads ${form}`, () => expect(load(content, name)).to.deep.equal(OPTIONS));
  }

  it('reads an empty file as no options', () => {
    expect(load('')).to.deep.equal({});
    expect(load('# nothing yet\n')).to.deep.equal({});
  });

  it('reads the other options, and gives what the factory takes', () => {
    const options = load(`
      device: STDERR
      roll-age: 7 days
      roll-keep: '5'
      default-date-format: '%T'
      default-message-format: JSON
      redact: pin
      levels: { __proto__: error }
      trace: [db, { service: auth, hide-args: [login] }]`);
    expect(options).to.deep.include({
      device: 'stderr',
      rollAge: 7,
      rollKeep: 5,
      defaultDateFormat: '%T',
      defaultMessageFormat: 'json',
      redact: ['pin'],
      trace: [{ service: 'db' }, { service: 'auth', hideArgs: ['login'] }],
    });
    const logs = new LogFactory(options);
    expect([logs.get('__proto__').level, logs.get('other').level]).to.deep.equal(['error', 'debug']);
  });

  const laughs = Array.from({ length: 20 }, (_, n) => `- &a${n + 1} [${`*a${n},`.repeat(9)}]`).join('\n');
  for (const [fault, content, message] of [
    ['an unknown key', 'rollKeep: 1\nroll_sise: 2', /log\.yml:2:1: The logging option "roll_sise" is unknown/],
    ['an unknown key with no value', 'filenme:', /log\.yml:1:1: The logging option "filenme" is unknown/],
    ['an unknown level', ':levels:\n  db:\n    :level: loud', /log\.yml:3:5: .*not "loud"/],
    ['a bad format', "\ndefaultMessageFormat: '%z'", /log\.yml:2:1: .*"%z" at character 1/],
    ['a format without quotes', 'defaultMessageFormat: %p %m', /log\.yml:1:23: .*put it in quotes/],
    ['a wildcard without quotes', 'levels:\n  *: info', /log\.yml:2:6: .*starts with "\*".*needs quotes/],
    ['a bad method pattern', 'trace:\n- service: a\n  hideArgs: [ok, (]', /log\.yml:3:18: .*bad method pattern/],
    ['a list', '- a', /log\.yml:1:1: The logging options must be a mapping.*not a list/],
    ['a file of another kind, without quoting it', 'PASSWORD=hunter2', /must be a mapping.*not this text\.$/],
    ['a file over 1 MiB', '#'.repeat(2 ** 20 + 1), /log\.yml: .*larger than the limit of 1,048,576 bytes/],
    ['runaway aliases', `- &a0 x\n${laughs}`, /log\.yml:\d+:\d+: The aliases expand/],
  ]) {
    it(`refuses ${fault}`, () => {
      expect(() => load(content))
        .to.throw(NeedleError, message)
        .with.property('code', 'INVALID_CONFIGURATION');
    });
  }

  it('names a file that is missing', () => {
    expect(() => loadLogConfig(folder.path('none.yml')))
      .to.throw(NeedleError, /none\.yml: The file does not exist/)
      .with.nested.property('cause.code', 'ENOENT');
  });
});
