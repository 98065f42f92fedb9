// The console's page lists what the Multi-ICE had and we lack. Each of those is refused, and what it offers instead runs.

import { expect, test } from 'vitest';
import { atTheConsole } from '../emulator/debug/console/at-the-console';
import { codeIn, rowsOf, textOf } from './blocks';

const PROGRAM = ' ORG 1000H\nSTART: OUT 0FFH\n JMP START\n';
const ROWS = rowsOf(textOf('docs/console.md').split('## Differences from the Multi-ICE')[1]).slice(2);

const { run, files } = atTheConsole(PROGRAM);
Object.assign(files, { 'prog.asm': PROGRAM, 'mine.ice': 'PC' });

test.each(ROWS)('%s', (theirs, _, ours) => {
  run('LOAD prog.asm');
  expect(codeIn(theirs)).not.toEqual([]);
  for (const line of codeIn(theirs)) expect(() => run(line), line).toThrow(/error/);
  for (const line of codeIn(ours).filter((code) => !code.startsWith('--')))
    expect(() => run(line), line).not.toThrow();
});
