'use client';

import { createRegistry } from '@needle/core';
import { createBindings } from '@needle/react';
import { useState } from 'react';

const registry = createRegistry().register('numbers', () => new Intl.NumberFormat('en'), { model: 'scoped' });
const { Provider, Scope, useService } = createBindings<typeof registry>();

export function Counter() {
  return (
    <Provider container={registry}>
      <Scope>
        <Button />
      </Scope>
    </Provider>
  );
}

function Button() {
  const [count, setCount] = useState(1000);
  return <button onClick={() => setCount(count + 1)}>{useService('numbers').format(count)}</button>;
}
