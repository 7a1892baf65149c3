import { spawnSync } from 'node:child_process';
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { createGzip, gunzipSync } from 'node:zlib';
import { createRegistry } from '@needle/core';
import { expect } from 'chai';
import { rejectionOf } from './support/failures.js';

describe('disposing a stream', () => {
  const text = 'x'.repeat(10_000);
  let folder, path;
  beforeEach(() => (path = join((folder = mkdtempSync(join(tmpdir(), 'needle-'))), 'audit')));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('writes its bytes first', async () => {
    const registry = createRegistry().register('audit', () => createWriteStream(path));
    const { audit } = registry;
    audit.write(text);
    await registry.dispose();
    expect([readFileSync(path, 'utf8'), audit.destroyed]).to.eql([text, true]);
  });

  it('flushes a transform into the file below it', async () => {
    const registry = createRegistry()
      .register('file', () => createWriteStream(path))
      .register('gzip', (c) => {
        const gzip = createGzip();
        gzip.pipe(c.file);
        return gzip;
      });
    registry.gzip.write(text);
    await registry.dispose();
    expect(String(gunzipSync(readFileSync(path)))).to.equal(text);
  });

  it('rejects if the bytes cannot be written', async () => {
    const write = (_chunk, _encoding, done) => setImmediate(done, new Error('Disk full.'));
    const registry = createRegistry().register('audit', () => new Writable({ write }));
    registry.audit.write(text);
    expect((await rejectionOf(registry.dispose())).errors[0].message).to.include('Disk full.');
  });

  it('does not wait for a reader that will never come', async () => {
    const registry = createRegistry()
      .register('pipe', () => new PassThrough())
      .register('input', () => new Readable({ read() {} }));
    const { pipe, input } = registry;
    pipe.write(text.repeat(10));
    await registry.dispose();
    expect([pipe.destroyed, input.destroyed]).to.eql([true, true]);
  });

  it('leaves the standard output open', () => {
    const program = `
      import { createRegistry } from '@needle/core';
      const registry = createRegistry().register('out', () => process.stdout);
      registry.out.write('before ');
      await registry.dispose();
      process.stdout.write('after');`;
    const options = { cwd: new URL('.', import.meta.url), encoding: 'utf8' };
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', program], options);
    expect([stdout, stderr]).to.eql(['before after', '']);
  });
});
