import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of `main`, top to bottom. A folder imports only from the rows below its own. */
const MAIN_LAYERS = [['app', 'cli'], ['playback', 'library'], ['decoders', 'tags'], ['files']];

const folder = (name) => ({ regex: `^(\\.\\./)+${name}/`, message: 'Imports point down the layers.' });
const ELECTRON = { regex: '^electron($|/)', message: 'Only main/app imports Electron.' };
const NODE = { regex: '^node:', message: 'This layer runs without Node.' };

function layer(files, patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const mainLayers = MAIN_LAYERS.flatMap((row, depth) =>
  row.map((name) => {
    const notBelow = MAIN_LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== name);
    return layer(`main/${name}/**`, [
      ...[...notBelow, 'renderer'].map(folder),
      ...(name === 'app' ? [] : [ELECTRON]),
    ]);
  }),
);

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'electron.vite.config.*.mjs'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
  {
    files: ['{shared,main,renderer,build}/**/*.ts'],
    ignores: ['**/*.svelte.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['{shared,main,renderer,build}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'setHTMLUnsafe', 'srcdoc'].map((property) => ({
          property,
          message: 'Tags and names are text, never HTML.',
        })),
        { property: 'openExternal', message: 'Spindle opens no address.' },
      ],
    },
  },
  {
    files: ['test/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'Await fc.assert, or it cannot fail the test.',
        },
      ],
    },
  },
  layer('shared/**', [NODE, ELECTRON, folder('main'), folder('renderer')]),
  layer('renderer/**', [NODE, ELECTRON, folder('main')]),
  layer('main/*.ts', [ELECTRON, folder('renderer')]),
  mainLayers,
);
