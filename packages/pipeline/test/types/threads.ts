import { type Container, createRegistry, scopeValue } from '@needle/core';
import { lifecycles, type ThreadMethods } from '@needle/pipeline';
import { expectTypeOf } from 'expect-type';

const strict = createRegistry({ strict: true })
  .use(lifecycles())
  .register('user', scopeValue<string>())
  .register('cart', (c) => [c.user], { model: 'threaded' })
  .namespace('shop', (shop) => shop.register('basket', (c) => c.cart, { model: 'scoped' }));

// A singleton may not read a scoped service, but a thread that it opens may.
export const worker = strict.register('worker', (c) => {
  expectTypeOf(c.runThread((thread) => thread.cart, { user: 'ada' })).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(c.runThread((thread) => thread.get('user'))).toEqualTypeOf<Promise<string>>();
  expectTypeOf(c.shop.runThread((thread) => thread.basket)).toEqualTypeOf<Promise<string[]>>();
  // @ts-expect-error: the singleton's own container still hides it
  void c.runThread(() => c.cart);
  // @ts-expect-error: no such service
  void c.runThread((thread) => thread.carts);
  return { c };
});

// Anywhere else, a thread has the type of its container.
expectTypeOf(strict.runThread((thread) => thread)).toEqualTypeOf<Promise<typeof strict>>();
export const within = <C extends Container<{ user: string }> & ThreadMethods>(c: C, work: (scope: C) => void) =>
  Promise.all([c.runThread(work), c.runThread((thread) => work(thread)), c.runThread((thread) => thread.user.length)]);
// @ts-expect-error: the callback asks for more than there is
void strict.runThread((thread: Container<{ absent: number }>) => thread.absent);

// A library asks for the method through the second type argument.
const library = {
  registerServices: (c: Container<{ user: string }, ThreadMethods>) =>
    c.register('greet', (c) => (user: string) => c.runThread((thread) => thread.user, { user })),
};
expectTypeOf(strict.use(library).greet('ada')).toEqualTypeOf<Promise<string>>();
// @ts-expect-error: lifecycles() is not installed
createRegistry().registerValue('user', 'ada').use(library);
