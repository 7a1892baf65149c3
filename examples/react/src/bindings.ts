import { createBindings } from '@needle/react';
import type { registry } from './registry.js';

export const { Provider, Scope, useService } = createBindings<typeof registry>();
