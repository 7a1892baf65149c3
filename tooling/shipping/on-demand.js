// A part of a package that few programs use, and that must be there synchronously. For each `#name` among the `imports`
// of a manifest, `src/name.ts` exports a function `load`, and is built into a file of its own. A bundler follows a plain
// import of that file. Node matches `module-sync`, and gets a stub that requires it at the first call. A part
// needs Node's modules, so a bundle for a host that lacks them gets a `load` that returns nothing.
import { basename } from 'node:path';

export const partsOf = (manifest) => Object.keys(manifest.imports ?? {}).map((key) => key.slice(1));

/** The `imports` of a manifest, for the parts that are built into `folder`. */
export const importsFor = (parts, folder) =>
  parts.map((name) => [
    `#${name}`,
    {
      workerd: `${folder}/absent.js`,
      'edge-light': `${folder}/absent.js`,
      bun: `${folder}/${name}.js`,
      module: `${folder}/${name}.js`,
      'module-sync': `${folder}/${name}.stub.js`,
      // This part exists for the versions of Node that do not know `module-sync`.
      ...(name === 'node-require' && { node: `${folder}/${name}.stub.js` }),
      default: `${folder}/${name}.js`,
    },
  ]);

const stubFor = (name) => `import { createRequire } from 'node:module';

export function load() {
  const require = createRequire(import.meta.url);
  return require('./${name}.cjs').load();
}
`;

/** The Rollup plugin that has the rest of a package import each part as `#name`. */
export const onDemand = (parts) => ({
  name: 'on-demand',
  resolveId(id, importer) {
    const name = basename(id, '.js');
    return importer && parts.includes(name) ? { id: `#${name}`, external: true } : null;
  },
  generateBundle() {
    for (const name of parts) this.emitFile({ type: 'asset', fileName: `${name}.stub.js`, source: stubFor(name) });
    if (parts.length > 0)
      this.emitFile({ type: 'asset', fileName: 'absent.js', source: 'export function load() {}\n' });
  },
});
