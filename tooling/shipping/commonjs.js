// The Rollup configuration that makes a package's CommonJS build from its finished ES build.
import { createRequire, isBuiltin } from 'node:module';
import { extname, isAbsolute } from 'node:path';
import { licencesFor, packageOf } from './licences.js';
import { partsOf } from './on-demand.js';
import { manifestOf } from './packages.js';

const isEsModule = (file) =>
  extname(file) === '.mjs' || (extname(file) === '.js' && manifestOf(packageOf(file)).type === 'module');

/**
 * Jest can neither require nor import an ES module, so a dependency that has no other form is copied in. Those of
 * `@needle/dev` are not: Vite finds its own files at run time, and Node can require it.
 */
function copyEsOnlyDependencies({ name, peerDependencies = {} }) {
  const isPeer = (id) => Object.keys(peerDependencies).some((peer) => `${id}/`.startsWith(`${peer}/`));
  return {
    name: 'copy-es-only-dependencies',
    resolveId(id, importer) {
      if (!importer || id.startsWith('.') || isAbsolute(id)) return null;
      if (isBuiltin(id) || isPeer(id) || id.startsWith('@needle/') || name === '@needle/dev') return false;
      const file = createRequire(importer).resolve(id);
      return isEsModule(file) && file;
    },
    banner: ({ moduleIds }) => licencesFor(moduleIds),
  };
}

const esSyntax = {
  name: 'es-syntax',
  // Rollup's own replacement looks for a `document` first, and Jest's jsdom has one.
  resolveImportMeta: (property) => (property === 'url' ? "require('node:url').pathToFileURL(__filename).href" : null),
  // A specifier that is known only at run time names a user's module, which may be of either kind.
  renderDynamicImport: ({ targetModuleId }) => (targetModuleId ? null : { left: 'import(', right: ')' }),
};

// A second copy of the declarations would be other types: its classes would not match, nor its interfaces merge.
const declarationsFor = (entry) => `// Both builds have one set of types, so that they mix.
// @ts-ignore Only the types are taken from an ES module, but \`node16\` takes this for a call of require().
import types = require('./${entry}.js');
export = types;
`;

export const commonJsBuild = (manifest, entries) => ({
  input: [...entries, ...partsOf(manifest)].map((entry) => `dist/${entry}.js`),
  external: ['./libraries.cjs', /^#/],
  output: {
    dir: 'dist',
    format: 'cjs',
    paths: Object.fromEntries(partsOf(manifest).map((name) => [`#${name}`, `./${name}.cjs`])),
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared-[hash].cjs',
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    dynamicImportInCjs: false,
    esModule: true,
    generatedCode: 'es2015',
  },
  plugins: [
    copyEsOnlyDependencies(manifest),
    esSyntax,
    {
      name: 'declarations',
      generateBundle() {
        for (const entry of entries) {
          this.emitFile({ type: 'asset', fileName: `${entry}.d.cts`, source: declarationsFor(entry) });
        }
      },
    },
  ],
});
