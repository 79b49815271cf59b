import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of the engine imports only from those before it. */
const ENGINE_LAYERS =
  'support circuit fsm rtl formats graph measures dft sim export sat atpg labs course'.split(' ');

const folders = (names, message) => ({ regex: `^(\\.\\./)+(src/)?(${names.join('|')})(/|$)`, message });
const nodeModules = { regex: '^node:', message: 'This code also runs in the browser.' };
const pageLibraries = { regex: '^(react|zustand|d3-)', message: 'This code also runs in Node.' };
const mayNotImport = (files, ...patterns) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default typescript.config(
  { ignores: ['dist', 'test-results', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['{src,workers}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'prefer-const': ['error', { destructuring: 'all' }],
    },
  },
  {
    files: ['src/{ui,state}/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/engine/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'navigator', 'process', 'fetch'],
    },
  },
  ...ENGINE_LAYERS.map((layer, index) =>
    mayNotImport(
      [`src/engine/${layer}/**`],
      folders(
        [...ENGINE_LAYERS.slice(index + 1), 'workers', 'state', 'ui', 'cli'],
        'Engine imports point one way.',
      ),
      nodeModules,
      pageLibraries,
    ),
  ),
  mayNotImport(
    ['workers/**'],
    folders(['state', 'ui', 'cli'], 'Workers import only the engine.'),
    pageLibraries,
  ),
  mayNotImport(
    ['src/state/**'],
    folders(['ui', 'cli'], 'State imports only workers and the engine.'),
    nodeModules,
  ),
  mayNotImport(
    ['src/ui/**'],
    folders(['cli', 'workers'], 'Views reach the workers through the state.'),
    nodeModules,
  ),
  mayNotImport(
    ['src/cli/**'],
    folders(['ui', 'state'], 'Commands import only workers and the engine.'),
    pageLibraries,
  ),
);
