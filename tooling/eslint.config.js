import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The layers of core and of refresh, the lowest first. Each imports only from those before it, types included. */
const LAYERS = {
  core: ['types', 'model', 'proxy', 'graph', 'disposal', 'resolution', 'transaction', 'container', 'kit'],
  refresh: ['model', 'data', 'drain', 'engine', 'features', 'api', 'config', 'sources'],
};

/** The rule for the files of a layer that are `depth` folders inside it. */
function layerRule(name, layer, below, depth) {
  const up = (levels) => '\\.\\./'.repeat(levels);
  const own = `(\\./|${up(depth) || '\\./'})[^.]`;
  // Core imports no package.
  const regex = `^(?!${own}|${up(depth + 1)}(${below.join('|')})/${name === 'core' ? '' : '|[^.]'})`;
  const message = `${layer}/ may import only from itself and the layers below: ${below.join(', ') || 'none'}.`;
  const selector = `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/], TSImportType`;
  return {
    files: [`packages/${name}/src/${layer}/${'*/'.repeat(depth)}*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': ['error', { selector, message }],
    },
  };
}

const layerRules = Object.entries(LAYERS).flatMap(([name, layers]) =>
  layers.flatMap((layer, index) => [0, 1].map((depth) => layerRule(name, layer, layers.slice(0, index), depth))),
);

export default defineConfig(
  globalIgnores(['**/dist/', '**/coverage/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{packages,examples}/*/src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: process.cwd() } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/await-thenable': 'error',
    },
  },
  layerRules,
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/test/**'],
    languageOptions: { globals: globals.mocha },
    // Reading a property is how a service is looked up, so a bare read is a statement with an effect.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
