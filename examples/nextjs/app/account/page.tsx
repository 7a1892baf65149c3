import { Suspense } from 'react';
import { requestScope } from '../../lib/request-scope';

export default async function Account() {
  const scope = requestScope();
  const user = await scope.resolve('user');
  scope.visit.parts.push('the account');
  return (
    <main data-visit={scope.visit.id}>
      <h1>{`Hello, ${user}`}</h1>
      <Suspense fallback="Asking the database">
        <Time />
      </Suspense>
    </main>
  );
}

async function Time() {
  const time = await requestScope().clock.read();
  requestScope().visit.parts.push('the time');
  return <p>{time}</p>;
}
