import { hideInText, hiderOf, secretKeys } from '@needle/internal';
import { type Span, SpanStatusCode } from '@opentelemetry/api';
import { REDACTED, textsIn } from '../secrets/secrets.js';
import { errorNameOf, isError, reasonOf } from '../values/errors.js';
import { classNameOf } from '../values/prototypes.js';

const MAX_MESSAGE_LENGTH = 1000;
/** A secret that the cut would split must still be recognised. */
const SEARCHED_LENGTH = 5000;
const isSecret = /* @__PURE__ */ secretKeys();

/** Marks a span as failed. Spans leave the process, so the message loses its secrets and what it quotes of `args`. */
export function markFailed(span: Span, error: unknown, args: readonly unknown[] = []): void {
  if (!span.isRecording()) return;
  const message = isError(error) && messageOf(error, args);
  span.setAttribute('error.type', isError(error) ? typeOf(error) : '_OTHER');
  span.setStatus({ code: SpanStatusCode.ERROR, ...(message && { message }) });
}

function messageOf(error: Error, args: readonly unknown[]): string {
  const { secrets, values } = textsIn(args, isSecret);
  const hide = hiderOf({ values, secrets: [...secrets, ...textsIn(error, isSecret).secrets] }, REDACTED);
  const message = hideInText(hide(reasonOf(error).slice(0, SEARCHED_LENGTH)), isSecret, () => REDACTED);
  return message.slice(0, MAX_MESSAGE_LENGTH);
}

function typeOf(error: Error): string {
  const name = errorNameOf(error);
  // That is what pg names all its errors.
  return name === 'error' ? classNameOf(error) : name;
}
