import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'chai';
import { pnpm, run } from '../commands.js';
import { entryFieldsOf, umbrellaEntryFields } from '../entry-fields.js';
import { manifestOf, publicPackages, repository } from '../packages.js';
import { copyOfRepository, emptyFolder, tarballOf } from '../scratch.js';

const packages = publicPackages();
const advice = 'Run: npm run entries:update';
const tool = (name, ...args) => run(repository, join(import.meta.dirname, '../node_modules/.bin', name), ...args);

for (const { name, manifest, entries } of packages) {
  describe(`the tarball of ${manifest.name}`, () => {
    let unpacked;
    before(() => {
      const folder = emptyFolder();
      run(folder, 'tar', '-xzf', tarballOf(name));
      unpacked = join(folder, 'package');
    });

    it('holds its built entry points, a README, the licence and nothing else', () => {
      expect(readdirSync(unpacked).filter((file) => file !== 'CHANGELOG.md')).to.have.members([
        'LICENSE',
        'README.md',
        'dist',
        'package.json',
        ...(manifest.bin ? ['bin'] : []),
      ]);
      const built = entries.flatMap(({ file }) =>
        ['js', 'js.map', 'd.ts', 'cjs', 'd.cts'].map((extension) => file.replace(/js$/, extension)),
      );
      expect(readdirSync(join(unpacked, 'dist'))).to.include.members(built);
      expect(readFileSync(join(unpacked, 'LICENSE'), 'utf8')).to.equal(
        readFileSync(join(repository, 'LICENSE'), 'utf8'),
      );
    });

    it('describes itself, and needs no private package', () => {
      const packed = manifestOf(unpacked);
      expect(packed).to.include.keys('description', 'keywords', 'exports', 'sideEffects');
      expect(packed.license).to.equal('MIT');
      // Vite and the scope analyser leave out some versions of Node.
      if (name === 'dev') expect(packed.engines.node).to.include('^20.19');
      else expect(packed.engines).to.eql(manifestOf(repository).engines);
      const needs = Object.keys({ ...packed.dependencies, ...packed.peerDependencies });
      const own = needs.filter((need) => need.startsWith('@needle/'));
      expect(packages.map((each) => each.manifest.name)).to.include.members(own);
      if (name === 'core') expect(needs).to.eql([]);
      else expect(packed.peerDependencies).to.include.keys('@needle/core');
    });

    it('leads every loader to its entry points', () => {
      expect(manifestOf(unpacked), advice).to.deep.include(entryFieldsOf({ manifest, entries }));
    });

    it('passes publint', () => void tool('publint', '--strict', tarballOf(name)));
    it('passes attw', () => void tool('attw', tarballOf(name)));
  });
}

describe('the manifest of the umbrella package', () => {
  const umbrella = manifestOf(repository);
  const gather = (pick) => Object.fromEntries(packages.flatMap(pick));

  it('exports every entry point', () => {
    expect(umbrella, advice).to.deep.include(umbrellaEntryFields(packages));
  });

  it('has every command', () => {
    const bin = gather(({ name, manifest }) =>
      Object.entries(manifest.bin ?? {}).map(([command, path]) => [command, `./dist/${name}/${basename(path)}`]),
    );
    expect(umbrella.bin).to.eql(bin);
  });

  const outside = (manifest, field) =>
    Object.entries(manifest[field] ?? {}).filter(([name]) => !name.startsWith('@needle/'));

  for (const field of ['dependencies', 'peerDependencies']) {
    it(`has the ${field} of the packages that are not optional`, () => {
      expect(umbrella[field]).to.eql(
        gather(({ manifest, isOptional }) => (isOptional ? [] : outside(manifest, field))),
      );
    });
  }

  // With a range in `peerDependencies`, npm would refuse a project that has another version of Vite or React.
  it('names what the optional packages need, with no version', () => {
    const expected = gather(({ manifest, isOptional }) =>
      isOptional
        ? ['dependencies', 'peerDependencies']
            .flatMap((field) => outside(manifest, field))
            .map(([name]) => [name, { optional: true }])
        : outside(manifest, 'peerDependenciesMeta'),
    );
    expect(umbrella.peerDependenciesMeta).to.eql(expected);
  });
});

describe('pnpm --recursive pack', () => {
  it('runs one `prepack` at a time, since each empties the `dist` of the packages that it builds', () => {
    const workspace = emptyFolder();
    cpSync(join(repository, 'pnpm-workspace.yaml'), join(workspace, 'pnpm-workspace.yaml'));
    const prepack = 'mkdir ../../building && sleep 0.3 && rmdir ../../building && echo >> ../../built';
    for (const name of ['a', 'b', 'c']) {
      const folder = join(workspace, 'packages', name);
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, version: '1.0.0', scripts: { prepack } }));
    }
    pnpm(workspace, '--recursive', 'pack');
    expect(readFileSync(join(workspace, 'built'), 'utf8')).to.equal('\n\n\n');
  });
});

describe('changeset version, on a copy', () => {
  const versionsIn = (root) =>
    Object.fromEntries(publicPackages(root).map((each) => [each.name, each.manifest.version]));
  let copy;

  function release() {
    run(copy, join(repository, 'node_modules/.bin/changeset'), 'version');
    return versionsIn(copy);
  }

  before(() => {
    copy = copyOfRepository();
    symlinkSync(join(repository, 'node_modules'), join(copy, 'node_modules'), 'junction');
  });

  it('releases a new package as 0.1.0, and takes none to 1.0.0', () => {
    const versions = release();
    for (const [name, was] of Object.entries(versionsIn(repository))) {
      expect(versions[name], name).to.match(was === '0.0.0' ? /^0\.1\.0$/ : /^0\./);
    }
    expect(manifestOf(join(copy, 'packages/config-file')).version).to.equal('0.0.0');
  });

  it('leaves the plugins as they are when core gains a feature', () => {
    const before = release();
    writeFileSync(join(copy, '.changeset/feature.md'), "---\n'@needle/core': minor\n---\n\nA feature.\n");
    expect(release()).to.eql({ ...before, core: `0.${Number(before.core.split('.')[1]) + 1}.0` });
  });
});
