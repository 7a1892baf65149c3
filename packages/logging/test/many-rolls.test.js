import fs from 'node:fs';
import { LogFactory } from '@needle/logging';
import { expect } from 'chai';
import sinon from 'sinon';
import { useTemporaryFolder } from './support/temporary-folder.js';

describe('a file that rolls many times', () => {
  const folder = useTemporaryFolder();
  const open = () => new LogFactory({ filename: folder.path('app.log'), rollSize: 1, defaultMessageFormat: '%m' });
  const rolled = () =>
    fs
      .readdirSync(folder.path('.'))
      .filter((name) => name !== 'app.log')
      .sort();
  beforeEach(() => sinon.useFakeTimers({ now: new Date(2030, 0, 1, 12), toFake: ['Date'] }));
  afterEach(() => sinon.restore());

  it('lists its folder once for each writer, and numbers the files of both in order', async () => {
    const writers = [open(), open()];
    const numbers = Array.from({ length: 60 }, (_, index) => String(index));
    const listing = sinon.spy(fs, 'readdirSync');
    for (const number of numbers) writers[number % 3 ? 0 : 1].get('a').info(number);
    expect(listing.callCount).to.equal(2);
    await Promise.all(writers.map((logs) => logs.close()));
    expect([...rolled(), 'app.log'].map((name) => fs.readFileSync(folder.path(name), 'utf8').trim())).to.eql(numbers);
  });

  it('goes on after the numbers that another program has archived meanwhile', async () => {
    const [ours, theirs] = [open(), open()];
    for (const logs of [ours, ours, theirs]) logs.get('a').info('line');
    for (const name of rolled()) fs.renameSync(folder.path(name), folder.path(`${name}.gz`));
    ours.get('a').info('line');
    await Promise.all([ours.close(), theirs.close()]);
    expect(rolled().at(-1)).to.equal('app.2030-01-01.000003.log');
  });
});
