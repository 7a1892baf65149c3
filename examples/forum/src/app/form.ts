import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal.js';

const MAX_BYTES = 32 * 1024;
/** A form of up to this size is read to its end, so that its refusal can hand all of the draft back. */
const MAX_RETURNED_BYTES = 1024 * 1024;

/** A form that is too large. `form` is as much of it as was read. */
export class LargeForm extends Refusal {
  constructor(
    readonly form: URLSearchParams,
    isWhole: boolean,
  ) {
    super(413, `A form is at most ${MAX_BYTES / 1024} KiB.${isWhole ? '' : ' Only the start of yours is shown here.'}`);
  }
}

/** Reads a form that was submitted from one of the forum's own pages. */
export async function readForm(request: IncomingMessage): Promise<URLSearchParams> {
  const { origin, host, 'content-type': type = '' } = request.headers;
  // SameSite cookies do not tell ports apart, so alone they would trust any other server on this host.
  if (origin && URL.parse(origin)?.host !== host) throw new Refusal(403, 'This form was sent from another site.');
  if (!/^application\/x-www-form-urlencoded\b/i.test(type))
    throw new Refusal(415, 'Send a form as application/x-www-form-urlencoded.');

  const limit = Number(request.headers['content-length']) <= MAX_RETURNED_BYTES ? MAX_RETURNED_BYTES : MAX_BYTES;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // The socket must outlive this loop, to carry the refusal.
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > limit) break;
    }
  } catch {
    throw new Refusal(400, 'The form did not arrive whole.');
  }
  const form = new URLSearchParams(Buffer.concat(chunks).toString());
  if (size > MAX_BYTES) throw new LargeForm(form, size <= limit);
  return form;
}
