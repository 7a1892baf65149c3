import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal.js';

const MAX_BYTES = 32 * 1024;

/** Reads a form that was submitted from one of the forum's own pages. */
export async function readForm(request: IncomingMessage): Promise<URLSearchParams> {
  const { origin, host, 'content-type': type = '' } = request.headers;
  // SameSite cookies do not tell ports apart, so alone they would trust any other server on this host.
  if (origin && URL.parse(origin)?.host !== host) throw new Refusal(403, 'This form was sent from another site.');
  if (!/^application\/x-www-form-urlencoded\b/i.test(type))
    throw new Refusal(415, 'Send a form as application/x-www-form-urlencoded.');

  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // The socket must outlive this loop, to carry the refusal.
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_BYTES) break;
      chunks.push(chunk);
    }
  } catch {
    throw new Refusal(400, 'The form did not arrive whole.');
  }
  if (size > MAX_BYTES) throw new Refusal(413, `A form is at most ${MAX_BYTES / 1024} KiB.`);
  return new URLSearchParams(Buffer.concat(chunks).toString());
}
