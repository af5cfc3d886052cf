// Lints the scripts of the HTML report: `npm ci && npm run lint` in this folder.
import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['target/'] },
  js.configs.recommended,
  {
    files: ['src/main/resources/**/*.js'],
    languageOptions: { globals: { ...globals.browser, d3: 'readonly' } },
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 120],
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      // Users' text must enter the page as text.
      'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'html'].map(property => ({ property }))],
      // PlanPage joins the modules into one script, and knows only plain imports and exports.
      'no-restricted-syntax': ['error', 'ExportDefaultDeclaration', 'ExportSpecifier', 'ImportDefaultSpecifier', 'ImportNamespaceSpecifier'],
    },
  },
];

