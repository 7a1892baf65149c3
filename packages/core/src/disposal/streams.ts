/** The members of a Node stream that are used here. Core does not depend on Node's types. */
interface Stream extends AsyncDisposable {
  on(event: string, listener: (error?: unknown) => void): unknown;
  end(): unknown;
  writableFinished?: boolean;
  writableLength?: number;
  readableFlowing?: boolean | null;
  destroyed?: boolean;
  _transform?: unknown;
}

/** Whether a value has the `asyncDispose` method of Node's stream classes, and not one that its own class defines. */
export function isStream(object: object): boolean {
  if (!('_undestroy' in object)) return false;
  while (!Object.hasOwn(object, Symbol.asyncDispose)) object = Object.getPrototypeOf(object) as object;
  return Object.hasOwn(object, '_undestroy');
}

/** Node's disposer destroys a stream, and with it the bytes that are not written yet. This ends the stream first. */
export async function disposeStream(this: unknown): Promise<void> {
  const stream = this as Stream;
  const { stdout, stderr } = (globalThis as { process?: Record<string, unknown> }).process ?? {};
  const { _transform, readableFlowing } = stream;
  // A transform holds bytes of its own, as gzip does, but needs a reader for them. An idle socket may never finish.
  const hasOutput = _transform
    ? readableFlowing !== null
    : stream.writableFinished === false && (readableFlowing === undefined || stream.writableLength);
  if (stream === stdout || stream === stderr) return;
  if (hasOutput && !stream.destroyed) {
    await new Promise((resolve, reject) => {
      stream.on('error', reject);
      stream.on('close', resolve);
      stream.on(_transform ? 'end' : 'finish', resolve);
      stream.end();
    });
  }
  return stream[Symbol.asyncDispose]();
}
