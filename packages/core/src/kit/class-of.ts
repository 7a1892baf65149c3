import { pointOf } from '../model/point.js';
import type { ServicePoint } from '../types/point.js';

/**
 * Returns the class that `registerClass` was given for a service, and `undefined` for any other service. It lets an
 * element read the class's static members before an instance exists.
 *
 * @throws Nothing.
 * @example
 * ```ts
 * import { createRegistry } from '@needle/core';
 * import { classOf } from '@needle/core/plugin';
 *
 * class Cart {}
 * classOf(createRegistry().registerClass('cart', Cart).point('cart')) === Cart;
 * ```
 */
export const classOf = (point: ServicePoint): object | undefined => pointOf(point).factory.Class;
