import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** A layer imports only from those after it. */
const LAYERS = ['sdk', 'ui', 'voice', 'conversation', 'backends', 'net', 'i18n', 'model'];
const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**'];

function importRules(layer, index) {
  const above = LAYERS.slice(0, index);
  const patterns = [
    above.length && {
      regex: `^(\\.\\./)+(${above.join('|')})(/|$)`,
      message: `Imports go one way: ${LAYERS.join(' → ')}.`,
    },
    layer !== 'ui' && {
      regex: '^(preact|@preact/signals|dompurify)(/|$)',
      message: 'Only ui/ draws. For signals, import @preact/signals-core.',
    },
    ['ui', 'voice', 'conversation'].includes(layer) && {
      regex: '/backends/(?!backend$)',
      message: 'This layer knows back ends only through the Backend interface.',
    },
  ].filter(Boolean);
  return {
    files: [`src/${layer}/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'test-results']),
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  // The demo's plain scripts use the browser's globals and the SDK's.
  { files: ['{demo,public,e2e}/**/*.js'], rules: { 'no-undef': 'off' } },
  LAYERS.map(importRules),
  {
    files: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Playwright reads a fixture's needs from its first parameter, which may be `{}`.
      'no-empty-pattern': 'off',
    },
  },
);
