import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { mainThread } from './scripts/lint/main-thread.mjs';
import { noCycle } from './scripts/lint/no-cycle.mjs';

/** A folder of the engine imports only from those before it. */
const ENGINE_LAYERS =
  'support circuit fsm rtl formats graph measures dft sim export sat atpg labs course'.split(' ');

/** Modules of the engine, or folders, in which nothing searches or simulates. Elsewhere a function is tagged @cheap. */
const CHEAP_MODULES = [
  'support/',
  ...['circuit', 'cones', 'design', 'fault-relations', 'faults', 'gates', 'problems', 'steps'].map(
    (name) => `circuit/${name}.ts`,
  ),
  'circuit/observed.ts',
  'circuit/transitions.ts',
  'circuit/test-point.ts',
  'fsm/state-table.ts',
  'rtl/datapath.ts',
  'formats/catalogue.ts',
  'formats/documents/',
  'formats/files/',
  'formats/netlists/verilog/join.ts',
  'formats/tests/fault-list.ts',
  'formats/tests/test-file.ts',
  'measures/bound/terms.ts',
  'measures/explanation.ts',
  'sat/parallel/attempt.ts',
  'atpg/exact/limits.ts',
  'atpg/podem/narration.ts',
  'atpg/podem/values.ts',
  'atpg/test-run.ts',
  'labs/parallel-sat/long-tail.ts',
  'labs/parallel-sat/table.ts',
  ...['notation', 'polynomial', 'register'].map((name) => `labs/self-test/${name}.ts`),
  'course/lessons/fit.ts',
  'course/worked/generation/moves.ts',
  'course/worked/generation/narration.ts',
  'course/worked/generation/questions.ts',
  'course/worked/generation/reading.ts',
  'course/papers/table.ts',
  ...['comparison', 'figures', 'table', 'verdict'].map((name) => `course/papers/${name}.ts`),
].map((path) => `src/engine/${path}`);

/** All that the kit may import from outside itself. None of it tells what a circuit is. */
const KIT_IMPORTS = [
  'engine/support/',
  'engine/formats/files/csv$',
  'state/workspace/(activity|computed|view)$',
  'state/project/download$',
];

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
    files: ['{src,workers}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    plugins: { faultlens: { rules: { 'no-cycle': noCycle, 'main-thread': mainThread } } },
    rules: { 'faultlens/no-cycle': 'error' },
  },
  {
    files: ['src/{ui,state}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: {
      'faultlens/main-thread': ['error', { guarded: ['src/engine/', 'workers/work/'], cheap: CHEAP_MODULES }],
    },
  },
  {
    files: ['src/engine/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'navigator', 'process', 'fetch'],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind!=const]',
          message: 'Export only constants: the tests read each import once.',
        },
      ],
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
    ['src/ui/kit/**'],
    {
      regex: `^\\.\\./(?!\\.\\./(${KIT_IMPORTS.join('|')}))`,
      message: 'The kit knows no circuits and no views.',
    },
    nodeModules,
  ),
  mayNotImport(
    ['src/library/**'],
    folders(['ui', 'state', 'cli'], 'The library imports only workers and the engine.'),
    nodeModules,
    pageLibraries,
  ),
  mayNotImport(
    ['src/cli/**'],
    folders(['ui', 'state'], 'Commands import only workers and the engine.'),
    pageLibraries,
  ),
);
