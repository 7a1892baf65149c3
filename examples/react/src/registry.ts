import { createRegistry, scopeValue } from '@needle/core';
import { refresh } from '@needle/refresh';
import { Room } from './room.js';

export const registry = createRegistry()
  .use(refresh())
  .registerValue('nickname', 'Guest')
  .registerAsync('texts', () => import('./texts.js'))
  .register('roomName', scopeValue<string>())
  .register('room', (c) => new Room(c.roomName, c.nickname), { model: 'scoped', dispose: (room) => room.close() });

if (import.meta.hot) {
  void import.meta.hot.data.registry?.dispose();
  import.meta.hot.data.registry = registry;
}
