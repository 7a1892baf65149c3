import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

const path = (url) => fileURLToPath(url);

describe('type fixtures', () => {
  it('compile against the built declarations, with an error only where one is expected', function () {
    this.timeout(180_000);
    const tsc = path(import.meta.resolve('typescript/bin/tsc'));
    const project = path(new URL('../tsconfig.fixtures.json', import.meta.url));
    const { stdout, status } = spawnSync(process.execPath, [tsc, '--project', project], { encoding: 'utf8' });
    expect(stdout).to.equal('');
    expect(status).to.equal(0);
  });
});
