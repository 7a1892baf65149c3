import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { outcomeOf, runChild, startChild } from './support/child.js';
import { useTemporaryFolder } from './support/temporary-folder.js';

const numbered = (count, prefix = '') => Array.from({ length: count }, (_, n) => `${prefix}${n}`);
const logLines = (count, options = '', prefix = '') => `
  const log = new LogFactory({ defaultMessageFormat: '%m', ${options} }).get('a');
  for (let n = 0; n < ${count}; n++) log.info('${prefix}' + n);`;

describe('a process that logs', () => {
  const folder = useTemporaryFolder();

  for (const ending of ['process.exit(3)', 'throw new Error("crash")', 'process.kill(process.pid, "SIGKILL")']) {
    it(`has all its lines in ./needle.log after ${ending}`, async () => {
      const { code } = await runChild(logLines(1000) + ending, { cwd: folder.path() });
      expect(code).not.to.equal(0);
      expect(folder.names()).to.deep.equal(['needle.log']);
      expect(folder.lines()).to.deep.equal(numbered(1000));
    });
  }

  it('loses no line to a slow reader of its stdout, even at process.exit', async () => {
    const prefix = 'x'.repeat(200);
    const source = `process.stdout; console.error('ready'); ${logLines(5000, 'device: "stdout"', prefix)} process.exit()`;
    const child = startChild(source);
    await once(child.stderr, 'readable');
    await setTimeout(100);
    expect((await outcomeOf(child)).stdout).to.equal(`${numbered(5000, prefix).join('\n')}\n`);
  });

  it('shares a rolling file with other processes', async () => {
    const names = ['a', 'b', 'c'];
    const waitForStart = `console.log(); await new Promise((go) => process.stdin.on('end', go).resume());`;
    const children = names.map((name) =>
      startChild(waitForStart + logLines(5000, 'rollSize: 500', name), { cwd: folder.path() }),
    );
    await Promise.all(children.map((child) => once(child.stdout, 'readable')));
    children.forEach((child) => child.stdin.end());
    const outcomes = await Promise.all(children.map(outcomeOf));

    expect(outcomes.map(({ stderr }) => stderr)).to.deep.equal(['', '', '']);
    expect(folder.names().length).to.be.above(20);
    const byWriter = folder.lines().sort((a, b) => a[0].localeCompare(b[0]));
    expect(byWriter).to.deep.equal(names.flatMap((name) => numbered(5000, name)));
  });

  it('reports once that its file can take no more, and carries on', async () => {
    const { code, stderr } = await runChild(logLines(5000), { cwd: folder.path(), setup: 'ulimit -f 1' });
    expect(code).to.equal(0);
    expect(stderr).to.match(/^@needle\/logging: Cannot write to .*needle\.log \(EFBIG.*\n$/);
  });

  it('fails no traced call when its file can take no more', async () => {
    const source = `
      import { createRegistry } from '${import.meta.resolve('@needle/core')}';
      const { calc } = createRegistry().use(logging({ trace: ['calc'] })).register('calc', () => ({ next: (n) => n + 1 }));
      let count = 0;
      for (let call = 0; call < 1000; call++) count = calc.next(count);
      console.log(count);`;
    const { stdout, stderr } = await runChild(source, { cwd: folder.path(), setup: 'ulimit -f 1' });
    expect(stdout).to.equal('1000\n');
    expect(stderr).to.match(/^@needle\/logging: Cannot write to .*EFBIG.*\n$/);
  });

  for (const device of ['"stdout"', 'process.stdout']) {
    it(`reports once that the pipe behind ${device} is closed, and carries on`, async () => {
      const later = `await new Promise((go) => setTimeout(go, 5)); log.info('later');`;
      const child = startChild(logLines(100, `device: ${device}`) + later + later);
      child.stdout.destroy();
      const { code, stderr } = await outcomeOf(child);
      expect(stderr).to.match(/^@needle\/logging: Cannot write to .*EPIPE.*\n$/);
      expect(code).to.equal(0);
    });
  }

  it('can still print after closing logs that went to stdout and stderr', async () => {
    const { stdout, stderr } = await runChild(`
      for (const stream of [process.stdout, process.stderr]) stream.close = () => process.exit(1);
      const logs = new LogFactory({ defaultMessageFormat: '%m' });
      for (const device of [process.stdout, 'stdout', process.stderr, 'stderr']) {
        logs.writeTo(device);
        logs.get('a').info('line');
        logs.close();
      }
      console.log('open');
      console.error('open');`);
    expect([stdout, stderr]).to.deep.equal(['line\nline\nopen\n', 'line\nline\nopen\n']);
  });
});
