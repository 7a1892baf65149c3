type Reader = ReadableStreamDefaultReader<Uint8Array>;
export type Read = ReturnType<Reader['read']>;

/** Bun gives a long text in a few large chunks. */
const MOST_READS = 8;
/** A body that is in memory answers a read within a few microtasks. */
const MOST_TICKS = 6;

function isByteStream(stream: ReadableStream): boolean {
  try {
    stream.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

let marksWholeBodies: boolean | undefined;

/** The standard has text and bytes come as a byte stream, which a program's own seldom is. In Bun they look alike. */
export const mayBeWhole = (body: ReadableStream): boolean =>
  !(marksWholeBodies ??= isByteStream(new Response(' ').body!)) || isByteStream(body);

/** Reads for as long as there is no wait. Returns those reads, and their chunks too if they came to the end. */
export async function readAhead(reader: Reader): Promise<{ reads: Read[]; whole?: Uint8Array[] }> {
  const reads: Read[] = [];
  const chunks: Uint8Array[] = [];
  while (reads.length < MOST_READS) {
    const read = reader.read();
    let result: Awaited<Read> | undefined;
    reads.push(read);
    read.then(
      (settled) => (result = settled),
      () => {},
    );
    for (let tick = 0; !result && tick < MOST_TICKS; tick++) await Promise.resolve();
    if (!result) break;
    if (result.done) return { reads, whole: chunks };
    chunks.push(result.value);
  }
  return { reads };
}
