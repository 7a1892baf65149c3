import { instancesOf } from '@needle/core/plugin';
import { sourceStatusesOf } from '@needle/internal';

/** What the inspector shows of a registry's one source: `undefined` unless the program is behind it. */
export const lagOf = (registry) => sourceStatusesOf(instancesOf(registry))[0].behind;
