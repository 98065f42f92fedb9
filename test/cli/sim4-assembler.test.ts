import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../host/scratch-folder';
import { intellec } from './intellec';

const ASSEMBLER = join(import.meta.dirname, '../../resources/firmware/sim4/assembler/assembler.asm');

test('a run lasts until a SIM4 has read all of a tape, and what it punched makes the right chips', () => {
  const path = scratchFolder();
  const [source, object] = [path('two.src'), path('two.bnpf')];
  writeFileSync(source, '/ TWO PAGES\n NOP\n JUN FAR\n = 258\nFAR, JUN FAR\n$\n');
  const actions = `~tape ${source}\n~punch ${object}\n~tape ${source}\n`;
  const { status, stderr } = intellec(['kit', 'sim4-01', '--rom', ASSEMBLER], actions);
  expect([status, stderr]).toEqual([0, '']);

  intellec(['prom', 'build', object, '--from', 'sim4', '--target', 'sim4', '-o', path('.')]);
  const cells = (page: number) => [...readFileSync(path(`two-${page}.bin`)).subarray(0, 4)];
  expect(cells(0)).toEqual([0xff, 0xbe, 0xfd, 0]);
  expect(cells(1)).toEqual([0, 0, 0xbe, 0xfd]);
});
