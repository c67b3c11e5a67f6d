const js = require('@eslint/js');
const { builtinModules } = require('node:module');
const tseslint = require('typescript-eslint');

/** Imports point one way: each layer may use only those after it. */
const LAYERS = ['scripts', 'cli', 'rules', 'analyzer', 'interpreter-core'];

/** Below cli/ there is no file or process access, so the analysis runs the same anywhere. */
const PURE_LAYERS = LAYERS.slice(2);

/** @param {string} layer @param {number} index */
function layerRules(layer, index) {
  const above = ['tests', ...LAYERS.slice(0, index)];
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join('|')})(/|$)`, message: `Imports point ${LAYERS.join(' -> ')}.` },
  ];
  const pure = PURE_LAYERS.includes(layer);
  if (pure) patterns.push({ regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Only cli/ may use Node.' });
  return {
    files: [`${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(pure ? ['process', 'require'] : [])],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  };
}

module.exports = [
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      // Tcl text holds control characters, and patterns have to name them.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  ...LAYERS.map(layerRules),
  {
    files: ['**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { __dirname: 'readonly', process: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
];
