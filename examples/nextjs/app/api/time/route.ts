import { registry } from '../../../lib/registry';

export async function GET() {
  return new Response(await registry.clock.read());
}
