import { after } from 'next/server';
import { cache } from 'react';
import { registry } from './registry';

export const requestScope = cache(() => {
  const scope = registry.createScope();
  after(() => scope.dispose());
  return scope;
});
