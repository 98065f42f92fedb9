import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { builtinModules } from 'node:module';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { effectReturnsCleanup } from './scripts/lint/effect-returns-cleanup.js';

const folders = (...names) => ({
  regex: `^\\..*/(${names.join('|')})/`,
  message: 'Imports go one way: desktop and cli, host, machines, boards, chips.',
});
const electron = { regex: '^electron($|/)', message: 'Only the desktop layer may use Electron.' };
const node = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'This layer runs without Node; real time and files belong to the host.',
};
const bridge = {
  regex: '^\\..*/preload(?!/protocol($|/))',
  message: 'Of the preload, only the protocol may be imported.',
};
const zod = {
  regex: '^zod($|/)',
  allowTypeImports: true,
  message:
    'A state is declared with the tools that schema() is given, so that the command line never loads Zod.',
};
const above = ['desktop', 'cli', 'renderer'];
const pure = [electron, node, bridge, folders(...above, 'host')];
const emulatorButOpcodes = {
  regex: '^\\..*/emulator/(?!cpus/\\w+/opcodes$)',
  message: 'The assembler shares only the opcode tables with the emulator.',
};
const layer = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/renderer/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    plugins: { intellec: { rules: { 'effect-returns-cleanup': effectReturnsCleanup } } },
    rules: {
      'intellec/effect-returns-cleanup': 'error',
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
    },
  },

  layer(['src/main/cli/**'], electron, bridge, folders('desktop', 'renderer')),
  layer(['src/main/desktop/**'], bridge, folders('cli', 'renderer')),
  layer(['src/main/host/**'], electron, bridge, folders(...above)),
  layer(['src/main/assembler/**'], ...pure, emulatorButOpcodes),
  layer(['src/main/formats/**'], ...pure, folders('emulator', 'assembler')),
  layer(['src/main/emulator/**'], ...pure, folders('assembler'), zod),
  layer(['src/main/emulator/mcs4/**'], ...pure, folders('assembler', 'debug', 'chassis'), zod),
  layer(
    ['src/main/emulator/running/**'],
    ...pure,
    folders('assembler', 'debug', 'chassis', 'mcs4', 'i\\d+'),
    zod,
  ),
  layer(['src/main/emulator/chassis/**'], ...pure, folders('assembler', 'debug', 'mcs4', 'i\\d+'), zod),
  layer(
    ['src/main/emulator/{bench,debug}/**'],
    ...pure,
    folders('assembler', 'chassis', 'mcs4', 'i\\d+'),
    zod,
  ),
  layer(
    ['src/main/emulator/{chips,cpus}/**'],
    ...pure,
    folders('assembler', 'chassis', 'mcs4', 'running', 'debug', 'teletype'),
    zod,
  ),
  layer(['src/preload/**'], node, folders('main', 'renderer')),
  layer(['src/preload/protocol/**'], {
    regex: '^(?!\\.)|/(main|renderer)/',
    message: 'The protocol is plain data, and imports nothing.',
  }),
  layer(['src/renderer/**'], electron, node, {
    regex: '^\\..*/(main/|preload/(?!protocol($|/)))',
    message: 'The renderer knows only the protocol.',
  }),
  {
    files: ['src/main/{emulator,assembler,formats}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['Date', 'performance', 'process', 'Buffer', 'setTimeout', 'setInterval', 'setImmediate'],
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
