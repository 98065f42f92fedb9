// How each block that is not for a shell is checked: transcripts, sources, files and messages. Each goes by some of its words.

import { expect } from 'vitest';
import { blockWith } from './blocks';
import type { Shell } from './shell';

/** `printed` is all that the page's own commands have printed. */
type Check = (text: string, shell: Shell, printed: string) => void;

const read = (tape: string) => `AR=P\n~fast-tape ${tape}\nR\n`;

/** Types what `keysIn` finds in the transcript, and expects the whole of it on the paper. */
const transcript =
  (options: string, start: string, keysIn: (text: string) => string): Check =>
  (text, shell) => {
    const { stdout } = shell.run(`npx intellec run ${options}`, { input: start + keysIn(text) });
    expect(`${stdout}\n`).toContain(`\n${text}`);
  };

const afterPrompt = (prompt: string) => (text: string) =>
  text
    .split('\n')
    .filter((line) => line.startsWith(prompt))
    .map((line) => `${line.slice(1)}\n`)
    .join('');

/** S and X show a byte and a dash. X also prints the blank before it. */
const withoutShownBytes = (keys: string) =>
  keys.replaceAll(/(?<=^X\w) /gm, '').replaceAll(/[\dA-F]{2}-/g, '');

const intellec4Keys = (text: string) =>
  withoutShownBytes(afterPrompt('.')(text.replace(/^(\.S\w+)\n/, '$1 ')))
    .replace(/^(S\w+) /, '$1\n')
    .replace('*\n\n', '');

const editorKeys = (text: string) =>
  [...text.matchAll(/^\*([^]*?\$\$)/gm)].map(([, keys]) => keys.replaceAll('$', '\x1b')).join('');

/** The file is read, and written again just so. */
const written =
  (name: string): Check =>
  (text, shell) => {
    shell.write(`in.${name}`, text);
    shell.run(`npx intellec prom convert in.${name} out.${name}`);
    expect(shell.read(`out.${name}`).replaceAll('\r', '')).toBe(text);
  };

const assembles =
  (bytes: string, heading = ''): Check =>
  (text, shell) => {
    shell.write('sample.asm', heading + text);
    expect(shell.run('npx intellec asm sample.asm -o sample.bin').stderr).toBe('');
    expect(Buffer.from(shell.read('sample.bin'), 'latin1').toString('hex')).toBe(bytes);
  };

const message =
  (command: string, files: Record<string, string | Uint8Array>, options = {}): Check =>
  (text, shell) => {
    for (const [name, contents] of Object.entries(files)) shell.write(name, contents);
    expect(shell.run(`npx intellec ${command}`, options).stderr).toBe(text);
  };

const listedByResidentAssembler: Check = (text, shell) => {
  const macro = blockWith('docs/assembler.md', 'SHIFT   MACRO');
  const lines = text.split('\n').flatMap((line) => (line[15] === '+' ? [] : line.slice(16)));
  shell.write('sample.asm', `${macro} ORG 2000H\n${lines.join('\n')} ORG 200EH\nTEXT: END\n`);
  const input = `${read('assembler')}G10\n~fast-tape sample.asm\n1~fast-tape sample.asm\n2`;
  expect(shell.run('npx intellec run --ram 8', { input }).stdout).toContain(text);
};

/** A string says why there is no check of its own. */
export const SAMPLES: Record<string, Record<string, Check | string>> = {
  'docs/4289-board.md': {
    'nothing legible came': (text, shell, printed) => {
      expect(printed).toBe('Ready');
      message('kit 4289 --rom firmware.asm', {})(text, shell, printed);
    },
  },
  'docs/assembler.md': {
    'CALL    PRNIT': listedByResidentAssembler,
    'OPERAND,OPERAND': 'the form of a line, and no program',
    'SHIFT   MACRO': 'it is assembled for the listing above it',
    'ISZ     R2,LOOP': assembles('200021a2e1720211024000', ' INCLUDE mcs4-macros.asm\n'),
  },
  'docs/basic.md': { '>RUN': transcript('', `${read('basic')}G100\n`, afterPrompt('>')) },
  'docs/command-line.md': {
    'the burn failed': message(
      'run --prom used.bin',
      { 'used.bin': new Uint8Array(256).fill(0x80, 5, 6) },
      { input: 'F100,1FF,1\nP100,1FF,0\n', status: 1 },
    ),
  },
  'docs/console.md': {
    'BACK TILL': (text, shell) => {
      shell.write('first.ice', text);
      expect(shell.run('npx intellec debug first.ice').stdout).toContain('STORED 01H\nWENT BACK');
    },
    'DEFINE MACRO DOUBLES': "it is the script that the page's Makefile runs",
  },
  'docs/architecture.md': {
    'import objectTape': 'the build does so for every piece of firmware',
  },
  'docs/cross-assembler.md': {
    'label, operation': assembles('3e2a'),
    'WAIT    MACRO': assembles('061405c20200'),
  },
  'docs/dialects.md': {
    'pi.asm: note': message('asm pi.asm -o pi.hex', { 'pi.asm': ' cpu 4040\n hlt\n' }),
    'boot.asm:12': message('asm boot.asm -o boot.hex', {
      'boot.asm': `FAST EQU 1${'\n'.repeat(11)} IF NOT FAST\n NOP\n ENDIF\n`,
    }),
  },
  'docs/editor.md': { '*IHELO': transcript('', `${read('editor')}G0010\n  `, editorKeys) },
  'docs/file-formats.md': {
    ':00000001FF': written('hex'),
    S0030000FC: written('s19'),
    BNNPPPNPNF: written('bnpf'),
  },
  'docs/intellec-4-monitor.md': { '.S100': transcript('--machine mod4', '', intellec4Keys) },
  'docs/library.md': { '>SQR(': transcript('', `${read('calculator')}G100\n`, afterPrompt('>')) },
  'docs/monitor.md': {
    '.G100,102': transcript('', '', (text) => withoutShownBytes(afterPrompt('.')(text))),
  },
  'docs/saved-work.md': { '"intellec-bench"': 'an outline of the file, with most of it left out' },
  'docs/sim4-assembler.md': { '/ COUNT ON': "it is the source that the page's commands assemble" },
  'docs/sim4-programmer.md': { '000 BPPPPPPPPF': (text, _, printed) => expect(printed).toContain(text) },
};
