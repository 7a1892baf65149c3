// `prepare` is the only script that npm runs when it packs a git dependency. But npm and pnpm also run it after every
// install in the checkout itself, the one that `prepack` begins with included. Those have no use for the umbrella.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { repository } from './packages.js';

const startedIn = join(realpathSync(process.env.INIT_CWD ?? '.'), sep);
if (!startedIn.startsWith(join(repository, sep))) execSync('npm run -s prepack', { cwd: repository, stdio: 'inherit' });
