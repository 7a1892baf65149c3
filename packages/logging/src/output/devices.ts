import type { Writable } from 'node:stream';
import { isPromise } from '@needle/core/plugin';
import { toRecord } from '../format/record.js';
import { fs, hasFiles, nodeModule } from '../node-modules.js';
import type { LogDevice, LogSink } from '../options/types.js';
import type { Redaction } from '../secrets/secrets.js';
import type { Destination } from './destination.js';
import type { Failures } from './failures.js';
import { endsInMidLine, LineWriter } from './line-writer.js';

/** Bypasses `process.stdout`, which queues what a pipe cannot take yet and drops that queue at `process.exit`. */
export function standardStream(name: 'stdout' | 'stderr', failures: Failures): Destination {
  const fd = name === 'stdout' ? 1 : 2;
  let writer: LineWriter | undefined;
  return {
    write(entry, layout) {
      const line = layout(entry);
      // The stream may be a file that an earlier run left in the middle of a line.
      writer ??= new LineWriter(fd, endsInMidLine(fd, `/dev/fd/${fd}`));
      writer.write(line, Buffer.byteLength(line));
      failures.succeed();
    },
    close() {},
  };
}

/** Stands for a standard stream on a runtime that has none. */
export function consoleDestination(name: 'stdout' | 'stderr'): Destination {
  return {
    write: (entry, layout) => console[name === 'stdout' ? 'log' : 'error'](layout(entry).slice(0, -1)),
    close() {},
  };
}

/** A device that someone else will close. */
export class BorrowedDevice implements LogDevice {
  constructor(readonly device: LogDevice) {}

  write(text: string): unknown {
    return this.device.write(text);
  }
}

export function deviceDestination(device: LogDevice, failures: Failures): Destination {
  // Unwrapped, so that a stream's errors are still caught.
  if (device instanceof BorrowedDevice) return { ...deviceDestination(device.device, failures), close() {} };
  const send = isStream(device)
    ? streamSender(device, failures)
    : (line: string) => watch(device.write(line), failures);
  let closing: Promise<void> | undefined;
  return {
    write: (entry, layout) => send(layout(entry)),
    close: () => (closing ??= closeDevice(device)),
  };
}

export function sinkDestination(sink: LogSink, redaction: () => Redaction, failures: Failures): Destination {
  return {
    write: (entry) => watch(sink(toRecord(entry, redaction())), failures),
    close() {},
  };
}

function streamSender(stream: Writable, failures: Failures): (line: string) => void {
  const afterWrite = (error?: Error | null) => {
    if (!error) return failures.succeed();
    // The stream emits the error next, and with no listener that would end the process.
    if (stream.listenerCount('error') === 0) stream.once('error', () => {});
    failures.report('write to', error);
  };
  return (line) => void stream.write(line, afterWrite);
}

async function closeDevice(device: LogDevice): Promise<void> {
  if (!device.close || isStandardStream(device)) return;
  const result = device.close();
  // A file stream returns no promise, and is still writing. Its errors have been reported by the writes.
  await (hasFiles && isStream(device) && device instanceof fs.WriteStream
    ? nodeModule('stream')!
        .promises.finished(device)
        .catch(() => {})
    : result);
}

function isStream(device: LogDevice): device is Writable {
  // The first test spares a program without streams their loading.
  const stream = 'pipe' in device && nodeModule('stream');
  return !!stream && device instanceof stream.Writable;
}

function isStandardStream(device: LogDevice): boolean {
  return device === globalThis.process?.stdout || device === globalThis.process?.stderr;
}

/** Notes the outcome of a write, which may be a promise. */
function watch(result: unknown, failures: Failures): void {
  if (isPromise(result)) result.then(failures.succeed, (error: unknown) => failures.report('write to', error));
  else failures.succeed();
}
