import { NeedleError, type ServicePoint } from '@needle/core';

export { refuse } from '@needle/internal';

export const closedError = (): NeedleError => new NeedleError('DISPOSED', 'A disposed container cannot be refreshed.');

export const endlessError = ({ fullName }: ServicePoint): NeedleError =>
  new NeedleError(
    'CIRCULAR_DEPENDENCY',
    `Each rebuild of "${fullName}" starts another refresh, so they were stopped. Have its factory copy the data that it changes.`,
    { path: [fullName] },
  );

export const longWaitError = (path: readonly string[], milliseconds: number): NeedleError =>
  new NeedleError(
    'TIMEOUT',
    `A refresh has waited ${milliseconds / 1000} s for "${path.join('" -> "')}", and waits on. Give refresh() a timeout to have it give up.`,
    { path: [...path] },
  );

export const outdatedError = (): Error => new DOMException('A newer value has cancelled this refresh.', 'AbortError');
