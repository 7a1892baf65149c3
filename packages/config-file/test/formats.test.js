import { inspect } from 'node:util';
import { ConfigFileError } from '@needle/config-file';
import { expect } from 'chai';
import { useFiles } from './support/files.js';

const { raw } = String;

describe('the formats', () => {
  const { read } = useFiles();
  const title = (name, text) => `${name}: ${JSON.stringify(text).slice(0, 70)}`;

  describe('read', () => {
    const comments = '// top\n{ /* a */ "url": "http://x/*y*/", // end\n "n": [1, 2,], }';
    for (const [name, text, value] of [
      ...['a.json', 'a.jsonc', 'a.json5', 'A.JSON', 'rc'].map((name) => [
        name,
        comments,
        { url: 'http://x/*y*/', n: [1, 2] },
      ]),
      ['a.json', raw`{'dir': 'C:\app', 'it''s': 1.} # note`, { dir: raw`C:\app`, "it's": 1 }],
      ['a.json', '{"a": "x\ty\\n"}', { a: 'x\ty\n' }],
      ['a.toml', '"a: b" = 1', { 'a: b': 1 }],
      ['a.yml', 'a: |\n  \\section\n  text\n', { a: '\\section\ntext\n' }],
      ['a.json5', raw`{a: 'it\'s\x21', \u0062: [+1, .5, -0xF, Infinity]}`, { a: "it's!", b: [1, 0.5, -15, Infinity] }],
      ['a.json5', '{a: "one \\\ntwo\u2028"}', { a: 'one two\u2028' }],
      [
        'a.yml',
        'a: off\nb: 0644\nc: 1.10\nd: 2024-01-02\ne: ${X}',
        { a: 'off', b: 644, c: 1.1, d: '2024-01-02', e: '${X}' },
      ],
      ['a.yml', 'a: 10\u00a0km\nb: //host/share', { a: '10\u00a0km', b: '//host/share' }],
      ['rc', '{host: localhost, on: yes}', { host: 'localhost', on: 'yes' }],
      ...['a.toml', 'a.json5', '.env', 'a.conf'].map((name) => [name, '# YAML\ndb:\n  a: b=c', { db: { a: 'b=c' } }]),
      [
        'a.toml',
        'a.b = 1_000\n[c]\nd = {e = [0x10]}\n[[f]]\n[[f]]\n"g.h" = 1',
        { a: { b: 1000 }, c: { d: { e: [16] } }, f: [{}, { 'g.h': 1 }] },
      ],
      [
        'a.toml',
        'a = 2024-01-02T03:04:05+01:00\nb = 2024-01-02\nc = 03:04:05',
        { a: new Date('2024-01-02T02:04:05Z'), b: '2024-01-02', c: '03:04:05' },
      ],
      [
        '.env',
        'export A = 1 # note\nB=\nC="x\\ny"\nD=\'#\\n\'\nE="1\n2"',
        { A: '1', B: '', C: 'x\ny', D: '#\\n', E: '1\n2' },
      ],
      ...['.env.local', 'prod.env'].map((name) => [name, 'db__url=a=b\ndb__size=5', { db: { url: 'a=b', size: '5' } }]),
    ]) {
      it(title(name, text), () => expect(read(name, text)).to.deep.include({ value, warnings: [] }));
    }

    for (const [name, text] of Object.entries({
      'a.json': '{"__proto__": {"admin": "1"}}',
      'a.json5': '{__proto__: {admin: "1"}}',
      'a.toml': '[__proto__]\nadmin = "1"',
    })) {
      it(`${name} with __proto__ as an ordinary key`, () => {
        const { value } = read(name, text);
        expect(Object.entries(value)).to.eql([['__proto__', { admin: '1' }]]);
        expect(value.admin).to.be.undefined;
      });
    }

    for (const name of ['a.yml', 'a.json', 'a.json5', 'a.toml', '.env']) {
      it(`${name} with only a comment as empty`, () => {
        expect(read(name, name.includes('json') ? '// later\n' : '# later\n')).to.be.undefined;
      });
    }
  });

  describe('refuse, with the place and the cause', () => {
    for (const [name, text, message] of [
      ...['a.json', 'a.jsonc', 'a.json5', 'rc'].flatMap((name) => [
        [name, '{\n' + raw`"dir":"C:\app\env\hunter2"}`, /:2:10: .*backslash/],
        [name, '{"host":"hunter2",\n"port"}', /:2:7: .*colon/],
        [name, '{"hunter2":1,\n"hunter2":2}', /:2:1: .*twice/],
        [name, '{"a":1 /* hunter2', /:1:8: .*comment is not closed/],
      ]),
      ['a.json', '{"a":\n,"b":"hunter2"}', /:2:1: .*value is missing/],
      ['a.json', '{"a":"hunter2"\n"b":1}', /:2:1: .*comma/],
      ['a.json', '{"a":["hunter2":1]}', /:1:16: .*comma/],
      ['a.json', '{\n\u201ca\u201d:"hunter2"}', /:2:1: .*typographic/],
      ['a.json', '{}\n{"a":"hunter2"}', /:2:1: .*only one/],
      ['a.json', '{\nhunter2: 1}', /:2:1: .*quotes/],
      ['a.json5', '{a: // note\nhunter2}', /:2:1: .*quotes/],
      ...['\u00a0\u00a0', ' \u00a0', '\u2003', '\u3000'].map((gap) => [
        'a.yml',
        `db:\n${gap}host: hunter2`,
        /:2:\d: .*no-break/,
      ]),
      ['a.yml', 'list:\n\u00a0\u00a0- hunter2', /:2:1: .*no-break/],
      ['a.yml', 'list:\n  -\u00a0hunter2', /:2:3: .*no-break/],
      ['a.yml', '{\n  // hunter2\n  "a": 1\n}', /:2:3: .*no comment/],
      ['rc', '// hunter2\na: 1', /:1:1: .*no comment/],
      ...Object.entries({ 'a.yml': 'a: 1', 'a.json': '{"a": 1,', 'a.toml': 'a = 1', '.env': 'a=1' }).flatMap(
        ([name, line]) => [
          [name, `\`\`\`\n${line}\n\`\`\``, /:1:1: .*Markdown/],
          [name, `${line}\n<<<<<<< hunter2\n${line}`, /:2:\d+: .*merge conflict/],
        ],
      ),
      ['a.toml', 'a = 1\nb = hunter2', /:2:5: .*quotes/],
      ['a.toml', 'a = 1\nb = "hunter2', /:2:5: .*closing quote/],
      ['a.toml', 'a = 1\n' + raw`b = "C:\hunter2"`, /:2:\d+: .*backslash/],
      ['a.toml', '[hunter2]\n[hunter2]', /:2:1: .*twice/],
      ['a.toml', 'a = {b = "hunter2"}\na.c = 1', /:2:1: .*twice/],
      ['a.toml', '[a]\n\u00a0b = "hunter2"', /:2:1: .*no-break/],
      ['a.toml', '\nday = 2023-02-30', /:2:7: .*not valid/],
      ['a.toml', '\nid = 1234567890123456789', /:2:6: .*exactly.*quotes/],
      ['.env', 'A=1\nhunter2\n', /:2:8: .*NAME=value/],
      ['.env', 'A=1\nB=hunter2#3', /:2:10: .*"#" touches/],
      ['.env', 'A=1\nB="hunter2\nC=3', /:2:3: .*closing quote/],
      ['.env', 'A=1\nB="hunter"2', /:2:11: .*More follows/],
      ['.env', 'A=1\nA=hunter2', /:2:1: .*twice/],
      ['.env', 'A=1\nA__B=hunter2', /:2:1: .*both a value and a mapping/],
      ['a.json', '['.repeat(10_000), /:1:\d+: .*nested/],
      ['a.toml', `a = ${'['.repeat(10_000)}`, /:1:\d+: .*nested/],
      ['a.toml', `[${'a.'.repeat(10_000)}a]`, /:1:\d+: .*nested/],
      ['.env', `${'a__'.repeat(10_000)}a=1`, /:1:1: .*nested/],
    ]) {
      it(title(name, text), () => {
        expect(() => read(name, text))
          .to.throw(ConfigFileError, message)
          .that.satisfies((error) => error.message.includes(name) && !inspect(error).includes('hunter'));
      });
    }
  });

  describe('keep the value, and warn with the place', () => {
    for (const [name, text, value, warning] of [
      ['a.yml', '\nv: 1234567890123456789', 1234567890123456800, /:2:4: .*quotes/],
      ['a.yml', '\nv: 8e41234', Infinity, /:2:4: .*quotes/],
      ['a.yml', '\nv: 0e41234', 0, /:2:4: .*quotes/],
      ['a.yml', '\nv: 0xdeadbeefdeadbeef1', Number(0xdeadbeefdeadbeef1n), /:2:4: .*quotes/],
      ['a.json', '{\n"v": -9007199254740993}', -9007199254740992, /:2:6: .*quotes/],
      ['a.json5', '{\nv: 1e-999}', 0, /:2:4: .*quotes/],
      ['a.toml', '\nv = 3.14159265358979323846', Math.PI, /:2:5: .*quotes/],
      ['a.json', '{\n' + raw`"v": "C:\temp"}`, 'C:\temp', /:2:1: .*backslash/],
      ['a.yml', '\n' + raw`v: "C:\app"`, 'C:\x07pp', /:2:1: .*backslash/],
      ...['.\tools', '\\server\new', 'C:\\app\temp', 'app\bin'].map((path) => [
        'a.json',
        `{\n"v": ${JSON.stringify(path)}}`,
        path,
        /:2:1: .*backslash/,
      ]),
      ['a.yml', '\nv: 1234e56', 1.234e59, /:2:4: .*hash/],
      ['a.json', '{\n"v": [&a 1, *a]}', [1, 1], /:2:7: .*read as YAML/],
      ['a.json', '{\n"v": "two\n lines"}', 'two lines', /:2:6: .*closing quote.*read as YAML/],
      ['a.jsonc', '{v:\n text}', 'text', /:2:2: .*quotes.*read as YAML/],
      ['a.json5', '{v:\n 0644}', 644, /:2:2: .*not valid.*read as YAML/],
      ['rc', '{\n"v": [1 2]}', ['1 2'], /:2:9: .*comma.*read as YAML/],
      ['rc', '{\n"v":}', null, /:2:5: .*missing.*read as YAML/],
      ['a.yml', '\nv: \u201ca\u201d', '\u201ca\u201d', /:2:4: .*typographic/],
      ['a.yml', '\nv: 5 //seconds', '5 //seconds', /:2:6: .*no comment/],
      ['.env', '\nv=5 // seconds', '5 // seconds', /:2:5: .*no comment/],
      ['a.yml', '\nv: 5 // seconds', '5 // seconds', /:2:6: .*no comment/],
      ['a.yml', '\nv: 5\u00a0', '5\u00a0', /:2:4: .*no-break/],
      ['.env', '\n' + raw`v="a\"b"`, raw`a\"b`, /:2:5: .*backslash/],
      ['.env', '\nv=\u201ca\u201d', '\u201ca\u201d', /:2:3: .*typographic/],
    ]) {
      it(title(name, text), () => {
        const file = read(name, text);
        expect(file.value).to.eql({ v: value });
        expect(file.warnings).to.have.length(1);
        expect(file.warnings[0]).to.match(warning);
      });
    }

    it('but not of numbers that are held as written', () => {
      expect(read('a.yml', '[9007199254740991, 1e21, 0.10000000000000001, 1.5e-7, .inf, 0e0]').warnings).to.eql([]);
    });
  });

  describe('find the line of the third item of a list', () => {
    for (const [name, text] of [
      ['a.yml', 'list:\n  - n: 1\n  - n: 2\n  - n: 3'],
      ['a.yml', 'x: &x {n: 1}\nlist: [*x,\n  *x,\n  {<<: *x, n: 3}]'],
      ['a.json', '{"list": [\n{"n": 1},\n{"n": 2},\n{"n": 3}]}'],
      ['a.toml', '[[list]]\n[[list]]\n[[list]]\nn = 3'],
      ['a.toml', 'list = [\n{n = 1},\n{n = 2},\n{n = 3}]'],
    ]) {
      it(title(name, text), () => {
        for (const index of [2, '2']) expect(read(name, text).placeOf(['list', index, 'n'])).to.match(/:4:\d+$/);
      });
    }
  });

  describe('with variables', () => {
    const variables = { HOST: 'db', EMPTY: '', TRICKY: '"}\nadmin: true ${HOST}' };
    const expand = (text) => read('a.json', `{\n"v": ${JSON.stringify(text)}}`, variables).value.v;

    for (const [text, filled] of Object.entries({
      'x://${HOST}/${HOST}': 'x://db/db',
      '${NONE:-a:-b}${EMPTY:-c}${EMPTY}${NONE:-}': 'a:-bc',
      '${NONE:-${HOST}}${HOST:-${NONE}}': 'dbdb',
      '$${HOST} $HOST $$ }': '${HOST} $HOST $$ }',
      '${TRICKY}': variables.TRICKY,
    })) {
      it(`fill ${text}`, () => expect(expand(text)).to.equal(filled));
    }

    it('fill the values of each format, and no key or comment', () => {
      expect(read('a.yml', '${HOST}: &a ["${HOST}"] # ${NONE}\nb: *a', variables).value).to.eql({
        '${HOST}': ['db'],
        b: ['db'],
      });
      expect(read('a.toml', 'a = "${HOST}"', variables).value).to.eql({ a: 'db' });
      expect(read('.env', 'a=${HOST}', variables).value).to.eql({ a: 'db' });
    });

    it('refuse one that is not set, or is malformed', () => {
      for (const name of ['NONE', 'toString'])
        expect(() => expand(`\${${name}}`)).to.throw(`:2:1: The variable ${name} is not set`);
      for (const text of ['${', '${HOST', '${1}', '${HOST-a}', '${NONE:-a'])
        expect(() => expand(text)).to.throw(/:2:1: .*neither/);
    });
  });
});
