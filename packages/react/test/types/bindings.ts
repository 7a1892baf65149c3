import { createRegistry, scopeValue, token } from '@needle/core';
import { lifecycles } from '@needle/pipeline';
import { createBindings } from '@needle/react';
import { expectTypeOf } from 'expect-type';
import { createElement } from 'react';

class Clock {
  readonly zone = 'UTC';
}
const Port = token<number>('port');

const registry = createRegistry({ strict: true })
  .use(lifecycles())
  .registerClass(Clock)
  .registerValue(Port, 80)
  .register('id', scopeValue<number>())
  .register('room', (c) => ({ id: c.id }), { model: 'scoped' })
  .registerAsync('user', async () => ({ name: 'Ada' }))
  .register('printer', (_c, _point, font: string) => ({ font }), { model: 'multiton' });

export const { Provider, Scope, useService } = createBindings<typeof registry>();

expectTypeOf(useService('room')).toEqualTypeOf<{ id: number }>();
expectTypeOf(useService('user')).toEqualTypeOf<{ name: string }>();
expectTypeOf(useService('printer', 'mono')).toEqualTypeOf<{ font: string }>();
expectTypeOf(useService(Clock)).toEqualTypeOf<Clock>();
expectTypeOf(useService(Port)).toEqualTypeOf<number>();

// @ts-expect-error The name is misspelt.
useService('rooom');
// @ts-expect-error The service needs its argument.
useService('printer');
// @ts-expect-error The service takes no argument.
useService('room', 1);

createElement(Provider, { container: registry }, createElement(Scope, { values: { id: 1 } }));
createElement(Provider, { container: registry.createScope({ id: 1 }) });
// @ts-expect-error The container lacks the services.
createElement(Provider, { container: createRegistry() });
// @ts-expect-error A value must have the type of its service.
createElement(Scope, { values: { id: 'one' } });
