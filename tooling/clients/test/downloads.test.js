import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { killLaunched, launchNode } from '../../test/program.js';

describe('SIGTERM while a slow client downloads 20 MB', () => {
  afterEach(killLaunched);

  for (const framework of ['Express', 'Fastify', 'Hono']) {
    it(`lets ${framework} send all of it, and exit with 0`, async () => {
      const program = launchNode(['../programs/download.js', framework], { cwd: import.meta.dirname });
      const [, port] = await program.printed(/port (\d+)\./);
      const [response] = await once(get(`http://127.0.0.1:${port}`), 'response');
      program.kill('SIGTERM');
      await program.printed(/waiting for/);
      assert.equal((await buffer(response)).length, 20e6);
      const { code, output } = await program.ended;
      assert.equal(code, 0, output);
    });
  }
});
