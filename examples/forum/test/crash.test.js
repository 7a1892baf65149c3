import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { killLaunched, launch } from './program.js';
import { source } from './source.js';

const { Sqlite } = await source('app/sqlite');
const { temporaryFolder } = await source('folder');

const log = { info() {} };

/** Commits 500 rows, and then waits inside a transaction that has changed them all. So small a cache cannot hold that. */
const WRITER = `
  const { Sqlite } = await import('./src/app/sqlite.ts');
  const { query } = await (await Sqlite.open({ file: process.argv[1], cacheKiB: 1 }, { info() {} })).connect();
  await query('CREATE TABLE notes (state, padding)');
  await query(\`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 500)
    INSERT INTO notes SELECT 'committed', hex(randomblob(200)) FROM n\`);
  await query('BEGIN');
  await query("UPDATE notes SET state = 'unfinished', padding = hex(randomblob(300))");
  console.log('writing');
  setInterval(() => {}, 1000);
`;

describe("the forum's SQLite file", function () {
  this.timeout(120_000);
  afterEach(killLaunched);

  it('is refused while another process uses it, and has only committed rows once that is killed', async () => {
    const folder = temporaryFolder();
    const settings = { file: join(folder, 'forum.db'), cacheKiB: 64 };
    const writer = launch('--input-type=module', '--eval', WRITER, settings.file);
    await writer.printed(/writing/);
    const refusal = await Sqlite.open(settings, log).catch((error) => error);
    expect(refusal.message).to.match(/forum\.db: process \d+ is using it/);

    writer.kill('SIGKILL');
    await writer.ended;
    expect(existsSync(`${settings.file}.lock`)).to.equal(true);
    const driver = await Sqlite.open(settings, log);
    const { query, release } = await driver.connect();
    const found = [
      await query('SELECT state, count(*) AS n FROM notes GROUP BY 1'),
      await query('PRAGMA integrity_check'),
    ];
    release();
    await driver[Symbol.asyncDispose]();
    expect(found).to.eql([[{ state: 'committed', n: 500 }], [{ integrity_check: 'ok' }]]);
    expect(readdirSync(folder)).to.have.members(['forum.db', 'forum.yml', 'logging.yml']);
  });
});
