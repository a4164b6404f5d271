import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder may import from the rows below its own, and from nothing else.
const LAYERS = [
  ['app', 'cli'],
  ['check', 'build', 'rehearsal'],
  ['plan'],
  ['project'],
  ['dsm'],
  ['archive', 'elf', 'image'],
  ['base'],
];
const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**', 'bench/**'];

const NO_NODE = { regex: '^node:', message: 'Only src/cli may use Node.' };
const NO_REACT = {
  regex: '^(react|@mui/|zustand|@codemirror/|idb$)',
  message: 'Only src/app may use the UI libraries.',
};
const PAGE_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'indexedDB', 'Worker'];
const NODE_GLOBALS = ['process', 'Buffer'];

const importDirection = LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const notBelow = [...LAYERS.slice(0, depth + 1).flat(), 'testing', 'tooling'];
    const forbidden = notBelow.filter((name) => name !== folder);
    const upwards = {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${folder} may import only from the layers below it.`,
    };
    const [mayUseNode, mayUsePage] = [folder === 'cli', folder === 'app'];
    return {
      files: [`src/${folder}/**`],
      ignores: TESTS,
      rules: {
        'no-restricted-imports': [
          'error',
          {
            patterns: [
              upwards,
              ...(mayUseNode ? [] : [NO_NODE]),
              ...(mayUsePage ? [] : [NO_REACT]),
            ],
          },
        ],
        'no-restricted-globals': [
          'error',
          ...(mayUseNode ? [] : NODE_GLOBALS),
          ...(mayUsePage ? [] : PAGE_GLOBALS),
        ],
      },
    };
  }),
);

export default defineConfig(
  globalIgnores(['dist', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  importDirection,
);
