import type { Container } from '@needle/core';
import { type Context, context, type Span, trace, type Tracer } from '@opentelemetry/api';
import { escapeControls } from '../format/escape.js';
import { isError, reasonOf } from '../values/errors.js';
import { markFailed } from './failure.js';

const ended = new WeakSet<Span>();

/**
 * The context in which to begin a span. A timer, server or watcher that a start or refresh has set up inherits its
 * span for good, but what it does afterwards is no part of that operation.
 */
export function parentContext(): Context {
  const active = context.active();
  const span = trace.getSpan(active);
  return span && ended.has(span) ? trace.deleteSpan(active) : active;
}

/** Runs a start, refresh or disposal in a span. */
export async function inOperationSpan(
  tracer: Tracer,
  kind: string,
  { fullName, name }: Container,
  run: () => Promise<unknown>,
  flush: (() => unknown) | undefined,
): Promise<unknown> {
  const parent = parentContext();
  const label = fullName || name;
  const span = tracer.startSpan(`needle.${kind}`, { attributes: label ? { 'needle.container': label } : {} }, parent);
  let mayBeLast = kind === 'dispose';
  try {
    return await context.with(trace.setSpan(parent, span), run);
  } catch (error) {
    markFailed(span, error);
    mayBeLast ||= kind === 'start';
    throw error;
  } finally {
    span.end();
    ended.add(span);
    if (flush && mayBeLast) await flushSpans(flush);
  }
}

/** A collector that is down must not fail a shutdown, or take the place of a start's own error. */
async function flushSpans(flush: () => unknown): Promise<void> {
  try {
    await flush();
  } catch (error) {
    // OpenTelemetry's provider rejects with a list of errors.
    const reasons = [error].flat().map((each) => (isError(each) ? reasonOf(each) : 'unknown cause'));
    console.warn(escapeControls(`@needle/logging: Cannot export the last spans (${reasons.join('; ')}).`));
  }
}
