import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startWorker } from '@needle/workerd';
import { expect } from 'chai';
import { until } from '../../refresh/test/support/waiting.js';
import { useTemporaryFolder } from './support/temporary-folder.js';

const ENTRY = fileURLToPath(new URL('support/worker.js', import.meta.url));

for (const [flag, date] of [
  ['nodejs_als', '2025-06-01'],
  ['nodejs_compat', '2025-06-01'],
  ['nodejs_compat', '2026-06-01'],
]) {
  describe(`logging on workerd with ${flag} of ${date}`, () => {
    let worker;
    before(async () => (worker = await startWorker(ENTRY, { flags: [flag], date })));
    after(() => worker?.stop());

    it('traces, writes to the console and to a sink, and refuses a file', async () => {
      const [record] = await (await fetch(`${worker.url}/a`)).json();
      expect(record).to.deep.include({ level: 'error', context: { path: '/a' } });
      expect(record.error.message).to.include('"filename" needs a file system');

      await until(() => worker.output().includes('as JSON') && worker.output().includes('served'));
      expect(worker.output().split('\n')).to.include.members([
        'DEBUG users: find( { password: [redacted] } ) [path="/a"]',
        'DEBUG users: find => Map { joined: 1970-01-01T00:00:00.000Z } [path="/a"]',
        'WARN app: served [Not built] [Uint8Array of 2 bytes] [path="/a"]',
      ]);
      expect(JSON.parse(/^\{"time.*/m.exec(worker.output())[0])).to.include({ message: 'as JSON' });
    });
  });
}

describe('logging on a Node without process.getBuiltinModule', () => {
  const folder = useTemporaryFolder();

  it('writes its file', async () => {
    const program = `
      delete process.getBuiltinModule;
      const { LogFactory } = await import('${new URL('../dist/index.js', import.meta.url)}');
      new LogFactory({ defaultMessageFormat: '%m' }).get('a').info('written');`;
    // Without `require` of ES modules, Node does not know the condition `module-sync` either, as in those versions.
    const options = ['--no-experimental-require-module', '--input-type=module', '--eval', program];
    await promisify(execFile)(process.execPath, options, { cwd: folder.path('.') });
    expect(readFileSync(folder.path('needle.log'), 'utf8')).to.equal('written\n');
  });
});
