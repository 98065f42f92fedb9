import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { intellec } from '../../cli/intellec';
import { scratchFolder } from '../../host/scratch-folder';
import { chipWith } from './programmer-operator';

test('--mp7 keeps the chip in a file, and a burn that fails is the exit status', () => {
  const path = scratchFolder({ 'two.bnpf': 'BPNPNNPNPF BNNNNNNNPF\r\nF' });
  const run = (keys: string) =>
    intellec(['kit', 'sim4-02', '--rom', 'programmer', '--mp7', path('chip.bin')], keys);
  const burned = run(`~tape ${path('two.bnpf')}\nP000255`);
  expect([burned.status, burned.stderr]).toEqual([0, '']);
  expect([...readFileSync(path('chip.bin'))]).toEqual(chipWith(0, [0xa5, 1]));

  const { status, stdout } = run('P000000BNNNNNNNNF');
  expect(stdout).toContain('$$$?000');
  expect(status).toBe(1);
});
