// Usage: node tooling/shipping/api.js [--update]
// Compares each entry point's built declarations with its report in packages/<name>/api/, or rewrites the reports.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { publicPackages } from './packages.js';

function extract(folder, declarations, temporary) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { module: 'NodeNext', target: 'ES2022', strict: true, skipLibCheck: true, types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'extracted',
        reportFolder: temporary,
        reportTempFolder: join(temporary, 'draft'),
        // A type that is not exported still shapes the signatures that use it.
        includeForgottenExports: true,
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  if (!succeeded) throw new Error(`API Extractor failed on ${declarations}.`);
  return readFileSync(join(temporary, 'extracted.api.md'), 'utf8');
}

/** API Extractor leaves out `declare module`, which is how a plugin adds its options to core's. */
function augmentationsIn(declarations) {
  const source = ts.createSourceFile(declarations, readFileSync(declarations, 'utf8'), ts.ScriptTarget.Latest);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  return source.statements
    .filter(ts.isAmbientModule)
    .map((node) => `\n\`\`\`ts\n${printer.printNode(ts.EmitHint.Unspecified, node, source)}\n\`\`\`\n`)
    .join('');
}

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
const temporary = mkdtempSync(join(tmpdir(), 'needle-api-'));
try {
  for (const { name, folder, entries } of publicPackages()) {
    const [committed, fresh] = [join(folder, 'api'), join(temporary, name)];
    mkdirSync(fresh);
    for (const { file } of entries) {
      const entry = basename(file, '.js');
      const declarations = join(folder, 'dist', `${entry}.d.ts`);
      const report = extract(folder, declarations, temporary) + augmentationsIn(declarations);
      writeFileSync(join(fresh, `${entry}.api.md`), report);
    }
    if (update) {
      rmSync(committed, { recursive: true, force: true });
      cpSync(fresh, committed, { recursive: true });
    } else if (
      spawnSync('git', ['--no-pager', 'diff', '--no-index', committed, fresh], { stdio: 'inherit' }).status !== 0
    ) {
      console.error(`The API of ${name} differs from its report. If that is meant, run: npm run api:update`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(temporary, { recursive: true });
}
