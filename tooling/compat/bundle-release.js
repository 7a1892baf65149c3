import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { repository } from '../shipping/packages.js';
import { checkOut } from './releases.js';

/** Bundles the text of a program with the sources of a release's packages, and with today's parsing libraries. */
export async function bundleWithRelease(commit, program, outfile) {
  const root = mkdtempSync(join(tmpdir(), 'needle-release-'));
  try {
    const packages = join(checkOut(commit, root), 'packages');
    function sourceOf({ path }) {
      const [, name, entry] = path.split('/');
      const { exports } = JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'));
      const built = exports[entry ? `./${entry}` : '.'].default;
      return { path: join(packages, name, built.replace(/dist(.*)\.js/, 'src$1.ts')) };
    }
    await build({
      stdin: { contents: program, resolveDir: root },
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
      target: 'node20',
      logLevel: 'error',
      tsconfigRaw: {},
      nodePaths: [join(repository, 'packages/config-file/node_modules')],
      banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
      plugins: [{ name: 'release', setup: ({ onResolve }) => onResolve({ filter: /^@needle\// }, sourceOf) }],
    });
    return outfile;
  } finally {
    rmSync(root, { recursive: true });
  }
}
