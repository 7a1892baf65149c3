import fs from 'node:fs';
import { LogFactory } from '@needle/logging';
import { expect } from 'chai';
import sinon from 'sinon';
import { useTemporaryFolder } from './support/temporary-folder.js';

describe('the first line of a writer that shares its file', () => {
  const folder = useTemporaryFolder();
  const page = 'x'.repeat(4096);
  let path, wait;

  beforeEach(() => {
    path = folder.path('app.log');
    wait = sinon.stub(Atomics, 'wait');
    sinon.useFakeTimers({ now: new Date(2026, 0, 24, 12), toFake: ['Date'] });
  });
  afterEach(() => sinon.restore());

  function leaveFile(text, age = 0) {
    const time = new Date(Date.now() - age);
    fs.writeFileSync(path, text);
    fs.utimesSync(path, time, time);
  }

  function logFirstLine() {
    const logs = new LogFactory({ filename: path, defaultMessageFormat: '%m' });
    logs.get('a').info('first');
    logs.close();
  }

  it('follows no blank line if another writer rolls the file just after it was opened', () => {
    leaveFile('old\n');
    const open = sinon.stub(fs, 'openSync').callThrough();
    open.onFirstCall().callsFake((...args) => {
      const fd = open.wrappedMethod(...args);
      fs.renameSync(path, folder.path('rolled'));
      fs.writeFileSync(path, 'a longer line\n');
      return fd;
    });
    logFirstLine();
    expect(folder.contents()).to.eql({ 'app.log': 'a longer line\n', rolled: 'old\nfirst\n' });
  });

  it('follows no blank line if another writer has been paused between two pages of a write', () => {
    leaveFile(page);
    wait.onThirdCall().callsFake(() => fs.appendFileSync(path, 'rest\n'));
    logFirstLine();
    expect(folder.lines()).to.eql([`${page}rest`, 'first']);
    sinon.assert.calledThrice(wait);
  });

  for (const [what, text, age, milliseconds] of [
    ['a page that was just written', page, 400, 600],
    ['a page that was written long ago', page, 60_000, 0],
    ['a page with a time in the future', page, -60_000, 0],
    ['a part of a page', 'torn', 0, 0],
  ]) {
    it(`ends a line left unfinished in ${what}, after a wait of ${milliseconds} ms`, () => {
      leaveFile(text, age);
      logFirstLine();
      expect(folder.lines()).to.eql([text, 'first']);
      expect(wait.args.reduce((sum, [, , , timeout]) => sum + timeout, 0)).to.equal(milliseconds);
    });
  }
});
