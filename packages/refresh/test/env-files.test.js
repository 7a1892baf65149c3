import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileSource } from '@needle/refresh/node';
import { expect } from 'chai';
import { parse } from 'dotenv';
import { expand } from 'dotenv-expand';
import sinon from 'sinon';
import { rejectionOf } from './support/waiting.js';

describe('a file that other tools read too', () => {
  let folder, warn;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'needle-env-'));
    warn = sinon.stub(process, 'emitWarning');
  });
  afterEach(() => (sinon.restore(), rmSync(folder, { recursive: true })));

  function load(name, text) {
    writeFileSync(join(folder, name), text);
    sinon.stub(process, 'env').value({ REGION: 'eu' });
    return fileSource(join(folder, name), { expand: true }).load();
  }

  it("has its variables expanded as the manual's table says, by Needle and by dotenv-expand", async () => {
    const page = readFileSync(new URL('../../../docs/configuration-files.md', import.meta.url), 'utf8');
    const rows = [...page.matchAll(/^\| `(V=.*?)` +\| (.*?) +\| (.*?) +\|/gm)].map((match) => match.slice(1));
    expect(rows).to.have.length.above(10);
    const cellOf = (value) => (value ? `\`${value}\`` : 'empty');
    for (const [line, ...cells] of rows) {
      const text = `HOST=db\nEMPTY=\nREGION=us\n${line}\nLATER=z\n`;
      const theirs = cellOf(expand({ parsed: parse(text), processEnv: { REGION: 'eu' } }).parsed.V);
      const ours = await load('.env', text).then(
        ({ V }) => cellOf(V),
        ({ message }) => (message.includes('.env:4:1: ') ? 'refused' : message),
      );
      sinon.restore();
      expect([ours, theirs], line).to.eql(cells);
    }
  });

  it('is refused if its variables refer to each other in a circle', async () => {
    expect((await rejectionOf(load('.env', 'A=${B}\nB=${A}'))).message).to.include(':2:1: The variable A is not set');
  });

  it('is refused if its variables double the text again and again', async () => {
    const lines = Array.from({ length: 40 }, (_, n) => `A${n + 1}=\${A${n}}\${A${n}}`);
    expect((await rejectionOf(load('.env', ['A0=a', ...lines].join('\n')))).message).to.include('too much text');
  });

  for (const name of ['.env', 'a.toml']) {
    it(`gets a warning if it is named ${name} and read as YAML`, async () => {
      expect(await load(name, '# Codes\nPIN: 0123')).to.eql({ PIN: 123 });
      sinon.assert.calledOnceWithMatch(warn, `${name}:2:1: This line makes the file YAML`);
    });
  }

  it('is read as dotenv does if only its first line looks like YAML', async () => {
    const text = 'PIN: 0123\nNAME=Shop\n';
    expect(await load('.env', text)).to.eql(parse(text));
  });

  it('gets a warning for each value that the YAML 1.1 which it declares reads in another way', async () => {
    const text = '%YAML 1.1\n---\ndebug: off\nmode: 0644\nname: "no"\nport: 80\n';
    expect(await load('a.yml', text)).to.eql({ debug: 'off', mode: 644, name: 'no', port: 80 });
    expect(warn.args.map(([warning]) => /:(\d+:\d+): .*YAML 1\.1/.exec(warning)[1])).to.eql(['3:8', '4:7']);
  });
});
