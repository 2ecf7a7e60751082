import javascript from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist/', 'coverage/'] },
  javascript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['lib/**/*.{ts,mts}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // A wrapper passes on whatever a body or a check throws, an Error or not.
      '@typescript-eslint/only-throw-error': ['error', { allowThrowingUnknown: true }],
      '@typescript-eslint/prefer-promise-reject-errors': ['error', { allowThrowingUnknown: true }],
      // An `export =` entry can only export types through a namespace.
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
  {
    files: ['**/*.{ts,mts,cts}'],
    ignores: ['lib/**'],
    extends: [typescript.configs.recommended],
  },
  {
    files: ['spec/**'],
    languageOptions: { globals: globals.mocha },
    // A body's parameter list is an input to qualify, whether or not the body reads it.
    rules: { 'no-unused-vars': ['error', { args: 'none' }] },
  },
  {
    files: ['spec/**/*.{ts,mts,cts}'],
    rules: {
      'no-unused-vars': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { args: 'none' }],
    },
  },
);
