import { writeFileSync } from 'node:fs';
import { hot } from '@needle/dev';
import { same } from './same.js';

const save = (port: number): void =>
  writeFileSync('wiring.ts', `export const registerServices = (c: any) => c.register('port', () => ${port});`);

export async function run(): Promise<void> {
  save(80);
  let onReload!: () => void;
  const reloaded = new Promise<void>((resolve) => (onReload = resolve));
  const program = await hot('wiring.ts', { onReload });
  const port = (): unknown => program.registry.get('port' as string);
  same(port(), 80);

  save(8080);
  await reloaded;
  same(port(), 8080);
  await program.close();
}
