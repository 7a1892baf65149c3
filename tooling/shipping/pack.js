// Usage: node tooling/shipping/pack.js [folder]
// Packs the public packages, as they were last built, into that folder or into tarballs/.
// The optional ones go into its subfolder optional/, where `npm install needle-*.tgz` does not find them.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pnpm } from './commands.js';
import { publicPackages, repository } from './packages.js';

const unbuilt = publicPackages().find((each) => !existsSync(join(each.folder, 'dist')));
if (unbuilt) throw new Error(`${unbuilt.manifest.name} is not built. Run: npm run setup`);

const folder = resolve(process.argv[2] ?? join(repository, 'tarballs'));
for (const isOptional of [false, true]) {
  const packages = publicPackages().filter((each) => each.isOptional === isOptional);
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
  const destination = isOptional ? join(folder, 'optional') : folder;
  // Each package's `prepack` would build core again.
  pnpm(repository, ...filters, '--config.ignore-scripts=true', 'pack', '--pack-destination', destination);
}
console.log(`The tarballs are in ${folder}`);
