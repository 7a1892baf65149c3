// Runs in Stryker's copy of the repository, whose source has every mutant in it behind a switch. Tests import the
// built packages, so this builds them once, and has them find each other there and all else in the repository.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const { REPOSITORY } = process.env;
const { pageAssets } = await import(pathToFileURL(join(REPOSITORY, 'tooling/shipping/page-assets.js')));

const generatePageAssets = {
  name: 'page-assets',
  setup(bundler) {
    bundler.onResolve({ filter: /\/page-assets\.js$/ }, ({ path }) => ({ path, namespace: 'generated' }));
    bundler.onLoad({ filter: /./, namespace: 'generated' }, () => ({ contents: pageAssets() }));
  },
};

// Stryker's code notes what is reached in every run, though only the one without a mutant needs that. With a mutant it
// counts steps instead, which stops an endless loop that the mutant has caused but is no part of.
const COUNT_STEPS = `if (ns.activeMutant !== undefined) {
  if (--ns.stepsLeft > 0) return;
  ns.hitCount = Infinity;
  throw new Error('Too many steps.');
}`;

const countSteps = {
  name: 'count-steps',
  setup(bundler) {
    const guard = (source) => source.replace('function cover() {', `$& ${COUNT_STEPS}`);
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: guard(readFileSync(path, 'utf8')), loader: 'ts' }));
  },
};

function link(path, target) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

for (const name of readdirSync('packages')) {
  const folder = join('packages', name);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  link(join('node_modules', manifest.name), resolve(folder));

  const installed = join(REPOSITORY, folder, 'node_modules');
  for (const each of existsSync(installed) ? readdirSync(installed) : []) {
    if (each !== '@needle') link(join(folder, 'node_modules', each), join(installed, each));
  }

  const sourceOf = (file) => join(folder, 'src', `${basename(file, '.js')}.ts`);
  const entries = Object.values(manifest.exports).flatMap((target) => target.default ?? []);
  const workers = ['parse-worker.js'].filter((file) => existsSync(sourceOf(file)));
  await build({
    entryPoints: [...entries, ...workers].map(sourceOf),
    outdir: join(folder, 'dist'),
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    target: 'es2022',
    plugins: [generatePageAssets, countSteps],
    // The private package's CommonJS file loads its parsers with `require`.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  });
}

// The private package is not inlined here, and looks for the worker's program beside its own files.
writeFileSync('packages/config-file/dist/parse-worker.js', "import '../../refresh/dist/parse-worker.js';");
