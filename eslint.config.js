const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

module.exports = defineConfig(
  { ignores: ['**/dist', '**/coverage', '__fixtures__'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,mts,cts}'], extends: [typescript.configs.recommended] },
  {
    files: ['{src,transforms}/**/*.{ts,mts,cts}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Compilers and engines are loaded on first use, so that a build that ships nothing never pays for them.
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  // Braces wherever a body does not fit on its statement's line.
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
);
