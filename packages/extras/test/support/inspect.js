import { inspector } from '@needle/extras';

/** Attaches an inspector, and returns a function that resolves to what its page would be told. */
export function inspect(registry) {
  const handler = inspector(registry);
  return async () => {
    let body;
    const response = { getHeaderNames: () => [], setHeader() {}, end: (text) => (body = text) };
    await handler({ method: 'GET', headers: { accept: 'application/json' } }, response);
    return JSON.parse(body).running;
  };
}
