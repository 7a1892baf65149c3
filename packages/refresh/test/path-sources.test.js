import fs, { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { directorySource, envSource, fileSource } from '@needle/refresh/node';
import { expect } from 'chai';
import sinon from 'sinon';
import { rejectionOf, until } from './support/waiting.js';

describe('a source with a path', () => {
  let folder, stops;
  const at = (name) => join(folder, name);
  const write = (files) => Object.entries(files).forEach(([name, text]) => writeFileSync(at(name), text));
  const failureOf = async (source) => (await rejectionOf(source.load())).message;

  /** Puts a fake in place of one of Node's functions, also for the modules that have imported it. */
  function replace(object, name, fake) {
    const stub = sinon.stub(object, name).callsFake(fake);
    syncBuiltinESMExports();
    return stub;
  }

  beforeEach(() => ([folder, stops] = [mkdtempSync(join(tmpdir(), 'needle-paths-')), []]));
  afterEach(() => {
    for (const stop of stops) stop();
    sinon.restore();
    syncBuiltinESMExports();
    rmSync(folder, { recursive: true });
  });

  it('checks its arguments, and takes an undefined option for none', () => {
    expect(() => fileSource(7)).to.throw('fileSource() takes the path of a file.');
    expect(() => fileSource('a', { settleTime: -1 })).to.throw(
      '"settleTime" of fileSource() must be a number of milliseconds',
    );
    expect(() => directorySource('a', { x: 1 })).to.throw(
      'directorySource() has no option "x". It has optional, settleTime, pollInterval',
    );
    expect(fileSource(pathToFileURL(at('a.json')), { optional: undefined }).locate([])).to.equal(at('a.json'));
  });

  describe('to a file', () => {
    it('that is optional may be absent or empty at first, but not broken or emptied', async () => {
      const source = fileSource(at('a.json'), { optional: true });
      expect(await source.load()).to.deep.equal({});
      write({ 'a.json': '' });
      expect(await source.load()).to.deep.equal({});
      write({ 'a.json': '{' });
      const error = await rejectionOf(source.load());
      expect([error.code, error.cause.message]).to.deep.equal(['INVALID_CONFIGURATION', error.message]);
      write({ 'a.json': '{"a":"${NEEDLE_UNSET}"}' });
      expect(await source.load()).to.deep.equal({ a: '${NEEDLE_UNSET}' });
      write({ 'a.json': '' });
      expect(await failureOf(source)).to.include('the file is empty');
    });

    it('that is required may not be empty, and an optional one may not be a folder', async () => {
      write({ 'a.json': '' });
      mkdirSync(at('b.json'));
      expect(await failureOf(fileSource(at('a.json')))).to.include('the file is empty');
      expect(await failureOf(fileSource(at('b.json'), { optional: true }))).to.include(at('b.json'));
    });
  });

  describe('to a folder', () => {
    it('says what is wrong with it, and excuses only absence if it is optional', async () => {
      write({ file: '' });
      symlinkSync('loop', at('loop'));
      expect(await failureOf(directorySource(at('none')))).to.equal(`${at('none')}: The folder does not exist.`);
      expect(await failureOf(directorySource(at('file'), { optional: true }))).to.include(
        'This is a file, not a folder.',
      );
      expect(await failureOf(directorySource(at('loop')))).to.include('The folder cannot be read (ELOOP');
      replace(fs.promises, 'readdir', () => Promise.reject(Object.assign(new Error(), { code: 'EACCES' })));
      expect(await failureOf(directorySource(folder))).to.include('no permission to read the folder');
    });

    it('names a broken link, and takes a name with a tilde inside', async () => {
      write({ 'a~b': '1' });
      expect(await directorySource(folder).load()).to.deep.equal({ 'a~b': '1' });
      symlinkSync('none', at('link'));
      expect(await failureOf(directorySource(folder))).to.match(new RegExp(`^${at('link')}: `));
    });

    it('locates a key in its file, and a mapping in the folder unless one file holds it', async () => {
      write({ a__x: '1', a__y: '2', b__x: '3' });
      const source = directorySource(folder);
      await source.load();
      expect([['a', 'x'], ['a'], ['b']].map(source.locate)).to.deep.equal([at('a__x'), folder, at('b__x')]);
    });

    it('names the key that two files set, in the order of their names', async () => {
      write({ a__b: '1', a__b__c: '2' });
      replace(fs.promises, 'readdir', async () => ['a__b__c', 'a__b']);
      expect(await failureOf(directorySource(folder))).to.include(
        `${at('a__b__c')}: "a.b" is also set by ${at('a__b')}.`,
      );
    });

    it('refuses more than 10 MiB in all', async () => {
      write({ a: 'x'.repeat(10 * 1024 * 1024), b: '1' });
      expect(await failureOf(directorySource(folder))).to.include('The files hold more than 10,485,760 bytes in all.');
    });

    it('reads again while it changes, ten times at most', async () => {
      let looks = 0;
      replace(fs.promises, 'readdir', async () => (write({ a: 'x'.repeat(++looks) }), ['a']));
      expect(await failureOf(directorySource(folder))).to.include('The folder changed each time that it was read.');
      expect(looks).to.equal(30);
    });

    it('warns of space around a value when it first comes', async () => {
      const warn = sinon.stub(process, 'emitWarning');
      const source = directorySource(folder);
      for (const a of ['x', 'x ', 'y ']) await source.load(write({ a }));
      expect(warn.args.map(([, kind]) => kind)).to.deep.equal(['NeedleWarning']);
    });
  });

  describe('that is watched', () => {
    let watchers, notify;
    beforeEach(() => {
      [watchers, notify] = [[], sinon.spy()];
      replace(
        fs,
        'watch',
        (path, poke) => watchers[watchers.push({ path, poke, on: sinon.stub().returnsThis(), close: sinon.spy() }) - 1],
      );
    });
    const watch = async (source) => stops[stops.push(await source.watch(notify)) - 1];
    const times = { settleTime: 1, pollInterval: 0 };
    const open = () => watchers.filter(({ close }) => !close.called).map(({ path }) => path);

    it('watches the file and its folder, moves on to a file that takes its name, and closes all', async () => {
      write({ 'a.json': '{}' });
      const stop = await watch(fileSource(at('a.json'), times));
      expect([open(), watchers[0].on.args]).to.deep.equal([[at('a.json'), folder], [['error', notify]]]);
      write({ 'b.json': '{"a":1}' });
      fs.renameSync(at('b.json'), at('a.json'));
      watchers[1].poke();
      await until(() => notify.called);
      expect([open(), watchers.length]).to.deep.equal([[folder, at('a.json')], 3]);
      stop();
      expect(open()).to.deep.equal([]);
    });

    for (const [kind, create] of Object.entries({
      file: () => fileSource(at('a.json'), times),
      folder: () => directorySource(folder, times),
    })) {
      it(`tells of a change in a ${kind}, and not of an event that changed nothing`, async () => {
        write({ 'a.json': '1' });
        await watch(create());
        watchers[0].poke();
        await sleep(10);
        expect(notify.callCount).to.equal(0);
        write({ 'a.json': '22' });
        watchers[0].poke();
        await until(() => notify.called);
        expect(notify.args).to.deep.equal([[]]);
      });
    }

    it('waits until the file has stayed the same, and says nothing once it is stopped', async () => {
      write({ 'a.json': '' });
      const { stat } = fs.promises;
      const stop = await watch(fileSource(at('a.json'), times));
      let looks = 0;
      replace(fs.promises, 'stat', (...args) => {
        write({ 'a.json': 'x'.repeat(++looks) });
        if (looks === 9) stop();
        return stat(...args);
      });
      watchers[0].poke();
      await until(() => looks === 9);
      watchers[0].poke();
      await sleep(10);
      expect([notify.callCount, looks]).to.deep.equal([0, 9]);
    });

    for (const [code, isTold] of Object.entries({ ENOENT: false, EACCES: false, EPERM: false, ENOSPC: true })) {
      it(`${isTold ? 'reports' : 'bears'} ${code} from the watcher`, async () => {
        fs.watch.throws(Object.assign(new Error(), { code }));
        (await watch(directorySource(folder, times)))();
        expect(notify.args.map(([error]) => error.code)).to.deep.equal(isTold ? [code, code] : []);
      });
    }
  });
});

describe('envSource', () => {
  afterEach(() => sinon.restore());

  it('takes its variables in the order of their names, and not the prefix alone', () => {
    sinon.stub(process, 'env').value({ APP_B: '2', APP_: '0', APP_A: '1' });
    expect(Object.entries(envSource('APP_').load())).to.deep.equal([
      ['a', '1'],
      ['b', '2'],
    ]);
  });
});
