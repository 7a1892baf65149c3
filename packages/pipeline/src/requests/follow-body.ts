import { nextTurn } from '@needle/internal';
import { clientLeft } from '../threads/outcome.js';
import type { Thread } from '../threads/thread.js';
import { initOf, lengthKeeperOf } from './hosts.js';
import { mayBeWhole, type Read, readAhead } from './read-ahead.js';

const ignore = (): void => {};

/** Streams `reads`, and then the rest of `reader`. It runs the source in the thread, and calls `end` when that is over. */
function relay(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  reads: Read[],
  signal: AbortSignal | undefined,
  thread: Thread,
  end: () => void,
): ReadableStream<Uint8Array> {
  let output: ReadableStreamDefaultController<Uint8Array>;
  let cancelled: Promise<void> | undefined;
  const finish = (): void => {
    signal?.removeEventListener('abort', leave);
    end();
  };
  function cancel(reason: unknown): Promise<void> {
    if (cancelled) return cancelled;
    thread.fail(clientLeft());
    // The source gets a moment to clean up in the thread, and no more: a generator that waits for news never gets to.
    void nextTurn().then(finish);
    return (cancelled = thread.enter(() => reader.cancel(reason)).finally(finish));
  }

  /** A server may drop the response of a client that has left. Whoever still reads it must not take it for complete. */
  function leave(): void {
    cancel(signal!.reason).catch(ignore);
    // A server that is reading gets to cancel first, or it would log this as a failure.
    void nextTurn().then(() => output.error(signal!.reason));
  }

  const source = {
    start(controller: typeof output): void {
      output = controller;
      if (signal?.aborted) leave();
      else signal?.addEventListener('abort', leave);
      // The source can fail while a slow client keeps the server from reading.
      reader.closed.catch((error: unknown) => {
        thread.fail(error);
        finish();
      });
    },
    async pull(): Promise<void> {
      const { done, value } = await (reads.shift() ?? thread.enter(() => reader.read()));
      if (cancelled) return;
      if (!done) return output.enqueue(value);
      finish();
      output.close();
    },
    cancel,
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

/** The standard refuses a body with any other status. Hono's server for Node accepts one, until `body` is read. */
const allowsBody = (status: number): boolean => status >= 200 && status < 600 && ![204, 205, 304].includes(status);

/** Returns what the server should get in place of a handler's result, and calls `end` when its body is over. */
export async function followBody(result: unknown, request: unknown, thread: Thread, end: () => void): Promise<unknown> {
  const response = result as Response | undefined;
  const signal = (request as Partial<Request> | undefined)?.signal;
  if (signal?.aborted) thread.fail(clientLeft());
  // Reading the headers before the body keeps the type that Bun takes from a file.
  const headers = response?.headers;
  if (headers) thread.status = response.status;
  const body = headers && allowsBody(response.status) ? response.body : undefined;
  if (!headers || typeof body?.getReader !== 'function' || body.locked || response.bodyUsed) {
    end();
    return response;
  }

  const keepLength = lengthKeeperOf(body);
  const isPeeked = mayBeWhole(body);
  // With no type among the headers, Bun goes by what the body was made from, and only a clone remembers that.
  const spare = isPeeked && !headers.has('content-type') ? response.clone() : undefined;
  const reader = response.body!.getReader();
  const { reads, whole } = isPeeked ? await readAhead(reader) : { reads: [] };

  // A body that is all there goes out in one piece, with its length, and needs no thread.
  if (whole) {
    end();
    return spare ?? new Response(whole.length === 1 ? whole[0] : new Blob(whole), initOf(response));
  }
  spare?.body!.cancel().catch(ignore);
  return new Response(keepLength(relay(reader, reads, signal, thread, end)), initOf(response));
}
