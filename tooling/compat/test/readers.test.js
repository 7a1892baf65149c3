// Gives generated files, valid and damaged, to the last release's readers and to today's. RUNS=15 tries more.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import fc from 'fast-check';
import * as today from '../../../packages/config-file/dist/index.js';
import { bundleWithRelease } from '../bundle-release.js';
import { RELEASES } from '../releases.js';

const RUNS = Number(process.env.RUNS ?? 1);
const SEED = Number(process.env.SEED ?? 23);

const oneOf = (...choices) => fc.oneof(...choices.map((each) => (typeof each === 'string' ? fc.constant(each) : each)));
/** A template whose placeholders are generators. */
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const several = (part, separator, minLength = 0) =>
  fc.array(part, { minLength, maxLength: 4 }).map((parts) => parts.join(separator));

const word = fc.stringMatching(/^[a-z]{1,3}$/);
const number = oneOf(...'0 7 -1 1.50 1e3 1234e56 1234567890123456789'.split(' '));
const looseNumber = oneOf(number, ...'+1 .5 5. 0xFF 0o17 0123 1_000 -0 Infinity NaN .inf inf nan'.split(' '));
const inner = several(oneOf(word, ...' ,#,//,/*,:,=,{,],é,$,${HOME},\\n,\\\\,\\u0041,C:\\temp,\u2028'.split(',')), '');
const quoted = oneOf(text`"${inner}"`, text`'${inner}'`);
const key = oneOf(word, word, word, text`"${word}"`, text`'${word}'`, '__proto__', '1');

function jsonOf(name, scalar, gap, end) {
  const { mapping } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, scalar, text`[${several(tie('value'), ',')}]`, tie('mapping')),
    mapping: text`{${several(text`${gap}${name}:${gap}${tie('value')}`, ',', 1)}${end}}`,
  }));
  return mapping;
}
const json = jsonOf(text`"${word}"`, oneOf(number, text`"${inner}"`, 'true', 'null'), oneOf('', ' ', '\n'), oneOf(''));
const gap = oneOf('', ' ', '\n', ' // a\n', '/* "b": */', ' # c\n');
const looseJson = jsonOf(key, oneOf(number, looseNumber, quoted, 'false'), gap, oneOf('', ',', '\n'));

const date = oneOf('2024-01-02', '03:04:05', '2024-01-02 03:04:05', '2024-01-02T03:04:05.678+01:00');
const tomlKey = oneOf(key, text`${key}.${key}`);
const tomlScalar = oneOf(number, looseNumber, quoted, date, 'true', text`"""\n${inner}\n"""`, text`'''${inner}'''`);
const tomlValue = oneOf(tomlScalar, tomlScalar, text`[${several(tomlScalar, ', ')}]`, text`{ ${key} = ${tomlScalar} }`);
const toml = several(oneOf(text`${tomlKey} = ${tomlValue}`, text`[${tomlKey}]`, text`[[${tomlKey}]]`, '# a'), '\n', 1);

const envValue = oneOf(inner, quoted, number, text`\`${inner}\``, text`"${word}\n${word}"`);
const envLine = text`${oneOf('', 'export ')}${several(word, '__', 1)}${oneOf('=', '=', ' = ', ': ')}${envValue}`;
const env = several(oneOf(envLine, text`${envLine} # a`, '# a'), '\n', 1);

function yamlAt(indent) {
  const scalar = oneOf(word, looseNumber, quoted, date, '~', 'off', '[a, 1]', '{a: 1}', '!!str 1', '&x 1', '*m');
  const block = text`${oneOf('|', '>', '|-', '>+')}\n${fc.constant(indent)}  ${word}\n`;
  const value = indent.length > 2 ? scalar : oneOf(scalar, scalar, block, text`\n${yamlAt(`${indent}  `)}`);
  const entry = oneOf(text`${key}: ${value}`, text`${key}: ${value}`, text`${key}: ${scalar} # a`, '<<: *m');
  const lines = (line) =>
    several(
      line.map((each) => indent + each),
      '\n',
      1,
    );
  return indent ? oneOf(lines(entry), lines(text`- ${value}`)) : lines(entry);
}
const yaml = text`${oneOf('', '---\n', '# a\n')}base: &m {a: 1}\n${yamlAt('')}\n`;
/** Long enough to be parsed in parts. */
const filler = Array.from({ length: 400 }, (_, n) => `key${n}: ${'long '.repeat(18)}\n`).join('');
const longYaml = text`base: &m {a: 1}\n${fc.constant(filler.slice(0, filler.lastIndexOf('\n', 32_750) + 1))}${yamlAt('')}\n${yamlAt('')}\n`;

/** Up to two slips of the hand, near the end. */
function damaged(valid) {
  const slip = fc.tuple(fc.nat(150), fc.nat(1), oneOf('', '', ...',:="\'#/\\[]{} \t\n\r.-0e\u00a0'));
  const apply = (written, [back, cut, added]) => {
    const at = written.length - (back % (written.length + 1));
    return written.slice(0, at) + added + written.slice(at + cut);
  };
  return fc.tuple(valid, fc.array(slip, { maxLength: 2 })).map(([written, slips]) => slips.reduce(apply, written));
}

/** The warnings without their places. Two parsers may name different causes for a text that is not JSON. */
const kindsOf = ({ warnings }) => warnings.map((each) => each.replace(/^.*(?=read as YAML instead)|^.*?:\d+: /, ''));

describe('a generated configuration file', () => {
  let folder, released;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'needle-readers-'));
    const bundle = await bundleWithRelease(RELEASES[1], "export * from '@needle/config-file';", join(folder, 'a.mjs'));
    released = await import(pathToFileURL(bundle));
  });
  after(() => rmSync(folder, { recursive: true }));

  function outcomeOf({ readConfigFileSync, ConfigFileError }, file, variables) {
    try {
      return readConfigFileSync(file, { maxBytes: 1 << 20, variables }) ?? { warnings: [] };
    } catch (error) {
      if (!(error instanceof ConfigFileError)) throw error;
      return { refusal: error.message };
    }
  }

  for (const [name, what, written, count = 200] of [
    ['a.json', 'JSON', json],
    ['a.json', 'loose JSON', looseJson],
    ['a.jsonc', 'loose JSON', looseJson],
    ['a.json5', 'loose JSON', looseJson],
    ['a.toml', 'TOML', toml],
    ['.env', 'variables', env],
    ['a.yml', 'YAML', yaml],
    ['a.yml', 'long YAML', longYaml, 20],
    ['rc', 'any format', oneOf(json, looseJson, yaml, toml, env)],
    ['a.toml', 'another format', oneOf(json, yaml)],
    ['.env', 'another format', oneOf(json, yaml)],
  ]) {
    it(`of ${what} in ${name} that the release read has the same value, and loses no warning`, () => {
      const file = join(folder, name);
      let [read, refused] = [0, 0];
      const property = fc.property(
        damaged(written),
        fc.constantFrom(undefined, { HOME: '/h' }),
        (content, variables) => {
          writeFileSync(file, content);
          const [before, now] = [released, today].map((reader) => outcomeOf(reader, file, variables));
          if (before.refusal) return void refused++;
          read++;
          expect(now.refusal).to.equal(undefined);
          expect(now.value).to.eql(before.value);
          // The release also warned of backslashes in files that had none.
          const due = kindsOf(before).filter((kind) => content.includes('\\') || !kind.includes('backslash'));
          expect(kindsOf(now)).to.include.members(due);
        },
      );
      fc.assert(property, { seed: SEED, numRuns: count * RUNS });
      expect(Math.min(read, refused)).to.be.above(0);
      if (RUNS > 1) console.log(`      The release read ${read} and refused ${refused}.`);
    });
  }
});
