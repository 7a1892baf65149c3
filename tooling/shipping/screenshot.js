// Usage: node tooling/shipping/screenshot.js
// Serves the forum, and saves pictures of its inspector as docs/inspector-*.png.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchNode } from '../test/program.js';
import { launchChromium } from './browser.js';
import { repository } from './packages.js';

const forum = launchNode(['--import=tsx', 'src/main.ts', '--serve'], { cwd: join(repository, 'examples/forum') });
const browser = await launchChromium();
try {
  const [, inspectorUrl, file] = await forum.printed(/inspector is at (\S+)\nEdit (.*) while it runs/);
  async function save(name, colorScheme, address, height = 640) {
    const page = await browser.newPage({ colorScheme, viewport: { width: 1440, height }, deviceScaleFactor: 1.25 });
    await page.goto(`${inspectorUrl}#${address}`);
    await page.screenshot({ path: join(repository, `docs/inspector-${name}.png`) });
  }
  for (const colorScheme of ['light', 'dark']) await save(colorScheme, colorScheme, 'service=database');

  const settings = readFileSync(file, 'utf8').replace('Needle forum', 'Haystack');
  writeFileSync(file, settings);
  await forum.printed(/Rebuilt /);
  writeFileSync(file, settings.replace('cacheKiB', 'cacheKB'));
  await forum.printed(/Refused: /);
  await save('refreshes', 'light', 'view=refreshes&service=config');
} finally {
  forum.kill('SIGTERM');
  await browser.close();
}
