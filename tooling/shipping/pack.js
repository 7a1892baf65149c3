// Usage: node tooling/shipping/pack.js [folder]
// Packs the public packages, as they were last built, into that folder or into tarballs/.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pnpm } from './commands.js';
import { publicPackages, repository } from './packages.js';

const unbuilt = publicPackages().find((each) => !existsSync(join(each.folder, 'dist')));
if (unbuilt) throw new Error(`${unbuilt.manifest.name} is not built. Run: npm run setup`);

const folder = resolve(process.argv[2] ?? join(repository, 'tarballs'));
const filters = publicPackages().map(({ manifest }) => `--filter=${manifest.name}`);
// Each package's `prepack` would build core again, while the others read it.
pnpm(repository, ...filters, '--config.ignore-scripts=true', 'pack', '--pack-destination', folder);
console.log(`The tarballs are in ${folder}`);
