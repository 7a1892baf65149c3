import { fileURLToPath } from 'node:url';
import { startWorker } from '@needle/workerd';
import { expect } from 'chai';
import { until } from '../../refresh/test/support/waiting.js';

const ENTRY = fileURLToPath(new URL('support/abandoning-worker.js', import.meta.url));

describe('work on shared services that a request on workerd does not wait for', () => {
  let worker;
  beforeEach(async () => (worker = await startWorker(ENTRY, { flags: ['nodejs_als'] })));
  afterEach(() => worker?.stop());

  const ask = async (path) => (await fetch(`${worker.url}/${path}`, { signal: AbortSignal.timeout(20_000) })).text();

  for (const [way, result] of Object.entries({ singleton: 1, multiton: 1, chain: 2, failure: 2, start: 'started' })) {
    it(`finishes under threadPerFetch, and serves the next request: ${way}`, async () => {
      expect(await ask(`abandon/${way}`)).to.equal('left');
      await until(() => worker.output().includes(`abandon: ${result}`));
      expect(await ask(`await/${way}`)).to.equal(`${result}`);
    });
  }

  it('is shared with a request that comes meanwhile', async () => {
    await ask('abandon/singleton');
    expect(await ask('await/singleton')).to.equal('1');
  });

  it('is cancelled by the host without it', async () => {
    await ask('abandon/singleton?bare');
    expect(await ask('await/singleton?bare')).to.equal('Internal Server Error');
  });
});
