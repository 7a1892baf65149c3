import { Duplex, PassThrough, Writable } from 'node:stream';
import { createRegistry } from '@needle/core';
import { expect } from 'chai';
import sinon from 'sinon';

describe('disposing each kind of stream', () => {
  afterEach(() => sinon.restore());

  function dispose(stream) {
    const registry = createRegistry().register('stream', () => stream);
    registry.get('stream');
    return registry.dispose();
  }
  const later = (...args) => setImmediate(args.at(-1));

  it('finishes a writable stream that has nothing left to write, and that does not close by itself', async () => {
    const final = sinon.spy(later);
    const stream = new Writable({ write: later, final, autoDestroy: false });
    await dispose(stream);
    expect([final.callCount, stream.writableFinished, stream.destroyed]).to.eql([1, true, true]);
  });

  it('writes what a socket still holds, and does not wait for an idle one to finish', async () => {
    const busy = new Duplex({ read() {}, write: later });
    const idle = new Duplex({ read() {}, write: later, final() {} });
    busy.write('bytes');
    await Promise.all([busy, idle].map(dispose));
    expect([busy.writableFinished, idle.writableEnded, idle.destroyed]).to.eql([true, false, true]);
  });

  it('does not wait again for a stream that has finished', async () => {
    const stream = new Writable({ write: later, autoDestroy: false });
    await new Promise((resolve) => stream.end(resolve));
    await dispose(stream);
    expect(stream.destroyed).to.equal(true);
  });

  it('lets the reader of a transform have all of it, though the transform does not close by itself', async () => {
    const stream = new PassThrough({ autoDestroy: false }).resume();
    stream.write('bytes');
    await dispose(stream);
    expect([stream.readableEnded, stream.destroyed]).to.eql([true, true]);
  });

  it('stops waiting for a stream that is destroyed meanwhile', async () => {
    const stream = new Writable({ write: later, final: () => stream.destroy() });
    await dispose(stream).catch(() => {});
    expect([stream.writableFinished, stream.closed]).to.eql([false, true]);
  });

  for (const name of ['stdout', 'stderr']) {
    it(`leaves process.${name} open`, async () => {
      const stream = new Writable({ write: later });
      sinon.stub(process, name).get(() => stream);
      await dispose(stream).finally(() => sinon.restore());
      expect([stream.writableEnded, stream.destroyed]).to.eql([false, false]);
    });
  }
});
