// What Cloudflare's workerd needs beyond the Fetch standard. Other runtimes have none of these members.

export type WaitUntil = (ended: Promise<void>) => unknown;

/** The `waitUntil` of the context among a handler's arguments, as in `fetch(request, env, ctx)`. */
export function waitUntilIn(args: readonly unknown[]): WaitUntil | undefined {
  const context = args.findLast((each) => 'waitUntil' in Object(each)) as { waitUntil: unknown } | undefined;
  return typeof context?.waitUntil === 'function' ? (context.waitUntil.bind(context) as WaitUntil) : undefined;
}

const { FixedLengthStream } = globalThis as { FixedLengthStream?: new (length: bigint) => TransformStream };

/** The options for a copy of a response. workerd's `encodeBody` cannot be read, and passes only from the response itself. */
export const initOf = (response: Response): ResponseInit =>
  FixedLengthStream
    ? response
    : { status: response.status, statusText: response.statusText, headers: response.headers };

/** workerd shows the length of a stream only under the symbol that its `inspect` reads. */
function lengthOf(body: ReadableStream): unknown {
  const key = Object.getOwnPropertySymbols(ReadableStream.prototype).find((each) => each.description === 'length');
  return key && Reflect.get(body, key);
}

/**
 * Returns a function that makes a stream as long as `body` is known to be. workerd ignores a `Content-Length` header,
 * and sends the length of the stream. Call it before reading `body`.
 */
export function lengthKeeperOf(body: ReadableStream): (copy: ReadableStream) => ReadableStream {
  const length = FixedLengthStream && lengthOf(body);
  return (copy) => (typeof length === 'bigint' ? copy.pipeThrough(new FixedLengthStream!(length)) : copy);
}
