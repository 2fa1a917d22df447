import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

/** A folder of the core may import only those before it. */
const CORE_LAYERS = [
  'input',
  'math',
  'time',
  'orbit',
  'environment',
  'spacecraft',
  'guidance',
  'events',
  'history',
  'requirements',
  'sensors',
  'estimation',
  'navigation',
  'control',
  'planner',
  'schedule',
  'simulation',
  'scenario',
  'telemetry',
  'identification',
  'campaign',
  'run',
  'writers',
  'readers',
  'runFolder',
  'presentation',
  'api',
];

/** The same holds in the window: shared parts, then the features, then the frame around them. */
const WINDOW_LAYERS = [
  'theme',
  'ui',
  'api',
  'stores',
  'files',
  'layout',
  'commands',
  'manual',
  'form',
  'plots',
  'view3d',
  'timeline',
  'export',
  'actions',
  'import',
  'editor',
  'project',
  'passes',
  'compare',
  'campaign',
  'design',
  'welcome',
  'frame',
];

const nodeModules = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'Only the main process uses Node.' };
const electron = { regex: '^electron$', message: 'Only src-main/desktop knows of Electron.' };
const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})/`, message });
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const outsideCore = [nodeModules, electron, folders(['src-main', 'src-renderer'], 'The core imports no host.')];
const outsideWindow = [nodeModules, electron, folders(['src-main'], 'The window reaches the host by the api.')];
const layered = (root, layers, outside) =>
  layers
    .slice(0, -1)
    .map((layer, index) =>
      forbid(
        [`${root}/${layer}/**`],
        ...outside,
        folders(layers.slice(index + 1), `${layer} may import only the layers before it.`),
      ),
    );
const renderer = folders(['src-renderer'], 'The main process does not import the window.');

export default defineConfig(
  globalIgnores(['out', 'dist', 'release', 'test-results', '.venv']),
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser }, globals: globals.browser } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src-*/**/*.{ts,vue}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'vue/no-v-html': 'error',
      // An optional prop's type already says that it may be undefined.
      'vue/require-default-prop': 'off',
      eqeqeq: 'error',
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src-core/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'The host passes in the clock.' },
        { object: 'Math', property: 'random', message: 'Use a seeded Random.' },
      ],
    },
  },
  forbid(['src-core/**'], ...outsideCore),
  layered('src-core', CORE_LAYERS, outsideCore),
  forbid(['src-core/planner/solver/**'], ...outsideCore, {
    regex: '^\\.\\./(?!\\.\\./math/)',
    message: 'The solver knows nothing of spacecraft, settings or plans.',
  }),
  forbid(['src-renderer/**'], ...outsideWindow),
  layered('src-renderer', WINDOW_LAYERS, outsideWindow),
  forbid(['src-main/**'], electron, renderer),
  forbid(['src-main/desktop/**'], renderer),
);
