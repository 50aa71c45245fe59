import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { folderOrder, SOURCE_FOLDERS } from './scripts/folder-order.js';
import { noCircles } from './scripts/no-circles.js';

const source = [...SOURCE_FOLDERS, 'bench'].map((folder) => `${folder}/**/*.{ts,tsx}`);

export default defineConfig(
  globalIgnores([
    '.bench',
    '.next',
    'out',
    'dist',
    'test-results',
    'playwright-report',
    'next-env.d.ts',
  ]),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      // tsc knows the globals, in the scripts too.
      'no-undef': 'off',
      // Words are added to the vocabulary in this way.
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: source,
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    plugins: { treenail: { rules: { 'folder-order': folderOrder, 'no-circles': noCircles } } },
    rules: {
      'treenail/folder-order': 'error',
      'treenail/no-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['{app,components}/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
  },
  {
    // The benchmark stands outside the order, and measures all of it.
    files: ['bench/**'],
    rules: { 'treenail/folder-order': 'off' },
  },
  {
    files: ['tests/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
