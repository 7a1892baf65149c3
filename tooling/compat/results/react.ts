import { type Container, createRegistry } from '@needle/core';
import { createBindings } from '@needle/react';

export const registry = createRegistry().registerValue('size', 1);
export const bindings = createBindings<typeof registry>();
export const { Provider, Scope, useService } = bindings;

export const bindingsFor = <C extends Container>() => createBindings<C>();
