import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { killLaunched, launch, launchWith } from './program.js';
import { source } from './source.js';

const { temporaryFolder } = await source('folder');
const { Visitor } = await source('visitor');
const { CREDENTIALS } = await source('tour/requests');

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** What a picture says, whatever its layout. */
function arrowsIn(svg) {
  const nodes = svg.matchAll(/<title>(n\d+)<\/title>.*?<text[^>]*>([^<]*)/gs);
  const names = Object.fromEntries([...nodes].map(([, id, name]) => [id, name]));
  return [...svg.matchAll(/<title>(n\d+)&#45;&gt;(n\d+)/g)]
    .map(([, from, to]) => `${names[from]} -> ${names[to]}`)
    .sort();
}

describe("the forum's commands", function () {
  this.timeout(120_000);
  afterEach(killLaunched);

  it('tours requests, traces, reloads and the graph, and prints what the manual shows', async () => {
    const { code, output } = await launch('src/main.ts').ended;
    expect(code, output).to.equal(0);
    expect(output).not.to.include(CREDENTIALS.password);

    // The order of a list of services is the container's own affair.
    const words = (text) =>
      text
        .trim()
        .replace(/dur=[\d.]+|request="\w+"/g, '')
        .split('\n')
        .map((line) =>
          line
            .split(/[\s,]+/)
            .sort()
            .join(' '),
        );
    const [, shown] = read('../../../docs/forum.md').match(/## The tour.*?```text\n(.*?)```/s);
    expect(words(output)).to.eql(words(shown));
  });

  describe('--serve', () => {
    async function serve(...args) {
      const program = launch('src/main.ts', '--serve', ...args);
      const [, file, url] = await program.printed(/Edit (.*) while it runs.\nThe forum is at (\S+)\. /);
      return { ...program, file, visitor: new Visitor(url) };
    }

    it('follows its file, reports a bad edit, and ends cleanly at Ctrl-C', async () => {
      const { file, visitor, printed, kill, ended } = await serve();
      const settings = readFileSync(file, 'utf8');
      writeFileSync(file, settings.replace('Needle forum', 'Edited'));
      await printed(/Rebuilt config/);
      writeFileSync(file, settings.replace('title', 'titel'));
      await printed(/Refused: .*titel/s);
      expect((await visitor.get('/')).body).to.include('<title>Edited<');

      kill('SIGINT');
      expect((await ended).code).to.equal(0);
      expect(() => readFileSync(file)).to.throw('ENOENT');
    });

    it('serves the inspector on loopback, which lists a malformed edit and does not hold up the end', async () => {
      const { file, printed, kill, ended } = await serve();
      const [, url] = await printed(/The inspector is at (http:\/\/127\.0\.0\.1:\d+)\n/);
      writeFileSync(file, 'title: [');
      await printed(/Refused: /);
      const { running } = await (await fetch(url, { headers: { accept: 'application/json' } })).json();
      expect(running.builds.map(({ fullName }) => fullName)).to.include('database');
      expect(running.health.ok).to.equal(true);
      expect(running.refreshes[0].failure.kind).to.equal('INVALID_CONFIGURATION');

      kill('SIGINT');
      expect((await ended).code).to.equal(0);
    });

    it('keeps posts and settings in --folder from one run to the next', async () => {
      const folder = join(temporaryFolder(), 'new folder');
      const first = await serve('--folder', folder);
      await first.visitor.submit('/sign-up', CREDENTIALS);
      await first.visitor.submit('/posts', { text: 'Kept' });
      first.kill('SIGTERM');
      expect((await first.ended).code).to.equal(0);
      expect(readdirSync(folder)).to.have.members(['forum.db', 'forum.log', 'forum.yml', 'logging.yml']);

      writeFileSync(first.file, readFileSync(first.file, 'utf8').replace('Needle forum', 'Mine'));
      const second = await serve('--folder', folder);
      expect((await second.visitor.get('/')).body).to.match(/<title>Mine<.*Kept/s);
    });

    it('takes FORUM_ variables over its file, also after an edit', async () => {
      const env = { FORUM_TITLE: 'From outside', FORUM_DATABASE__CACHE_KI_B: '77' };
      const { printed } = launchWith(env, 'src/main.ts', '--serve');
      const [, file, url] = await printed(/Edit (.*) while it runs.\nThe forum is at (\S+)\. /);
      expect(readFileSync(join(file, '../forum.log'), 'utf8')).to.include('a cache of 77 KiB');
      writeFileSync(file, 'title: Edited\nport: 0\ndatabase: { cacheKiB: 5, poolSize: 3 }\n');
      await printed(/Rebuilt config\. /);
      expect((await new Visitor(url).get('/')).body).to.include('<title>From outside<');
    });

    it('does not start on a bad variable, and names it', async () => {
      const { code, output } = await launchWith({ FORUM_PORT: '' }, 'src/main.ts', '--serve').ended;
      expect(code).to.equal(1);
      expect(output).to.include('environment variable FORUM_PORT: port');
    });

    it('does not start on a bad file, and says where the fault is', async () => {
      const folder = temporaryFolder();
      writeFileSync(join(folder, 'forum.yml'), 'title: Forum\nport: 99999\ndatabase: { cacheKiB: 1 }\n');
      const { code, output } = await launch('src/main.ts', '--serve', '--folder', folder).ended;
      expect(code).to.equal(1);
      expect(output).to.include('forum.yml:2:1: port');
    });
  });

  it('reloads an edited handler under --dev, keeps its database, and lists each save in the inspector', async () => {
    const copy = temporaryFolder();
    const own = (name) => join(import.meta.dirname, '..', name);
    for (const name of ['src', 'config', 'package.json']) cpSync(own(name), join(copy, name), { recursive: true });
    symlinkSync(own('node_modules'), join(copy, 'node_modules'));
    const file = join(copy, 'src/app/application.ts');
    const code = readFileSync(file, 'utf8');

    const { printed, kill, ended } = launch(join(copy, 'src/main.ts'), '--dev');
    const [, inspectorUrl, url] = await printed(/The inspector is at (\S+)\n.*\nThe forum is at (\S+)\. /);
    writeFileSync(file, code.replace('There is no such page.', 'Nothing here.'));
    expect((await printed(/Rebuilt (.*) in \d+ ms/))[1]).to.equal('application');
    writeFileSync(file, `${code}\n}`);
    await printed(/Refused: .*application.ts:\d+:1: /);
    expect((await new Visitor(url).get('/nowhere')).body).to.include('Nothing here.');
    const { running } = await (await fetch(inspectorUrl, { headers: { accept: 'application/json' } })).json();
    expect(running.refreshes.map(({ failure }) => !failure)).to.have.members([true, false]);

    kill('SIGINT');
    expect((await ended).code).to.equal(0);
  });

  it('has no fault for needle-inspect, and a picture in the manual that is up to date', async () => {
    const [, command] = JSON.parse(read('../package.json')).scripts.graph.match(/needle-inspect (.*) --output/);
    const file = join(temporaryFolder(), 'graph.svg');
    const bin = 'node_modules/@needle/extras/bin/needle-inspect.js';
    const { code, output } = await launch(bin, ...command.split(' '), '--output', file).ended;
    expect(code, output).to.equal(0);
    const drawn = arrowsIn(readFileSync(file, 'utf8'));
    expect(drawn).to.include('authenticator -> passwords');
    expect(arrowsIn(read('../../../docs/forum-graph.svg')), 'run "npm run graph" in examples/forum').to.eql(drawn);
  });
});
