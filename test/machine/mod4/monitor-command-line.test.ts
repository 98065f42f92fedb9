import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { intellec } from '../../cli/intellec';
import { scratchFolder } from '../../host/scratch-folder';
import { pattern } from './monitor-operator';

const bytesIn = (path: string) => [...readFileSync(path)];

test('R reads what asm writes, and prom convert reads what W, E and B punch', () => {
  const data = pattern(21);
  const path = scratchFolder({ 'data.asm': ` ORG 0\n DB ${data.join(',')}\n END\n` });
  expect(intellec(['asm', path('data.asm'), '--cpu', '4004', '-o', path('data.hex')]).status).toBe(0);
  const keys = [`~tape ${path('data.hex')}\nR\n`, `~punch ${path('out.bnpf')}\nB0,14\n`];
  keys.push(`~punch ${path('out.hex')}\nN\nW0,14\nE\n`);
  const { status, stderr } = intellec(['run', '--machine', 'mod4'], keys.join(''));
  expect([status, stderr]).toEqual([0, '']);

  intellec(['prom', 'convert', path('out.hex'), path('hex.bin')]);
  expect(bytesIn(path('hex.bin'))).toEqual(data);
  intellec(['prom', 'convert', path('out.bnpf'), path('bnpf.bin'), '--invert']);
  expect(bytesIn(path('bnpf.bin'))).toEqual(data);
  intellec(['prom', 'build', path('out.bnpf'), '--from', 'sim4', '--target', 'intellec4', '-o', path('.')]);
  expect(bytesIn(path('out-0.bin')).slice(0, data.length)).toEqual(data);
});

test("the library's greeting loads from the fast reader, and runs", () => {
  const { status, stdout } = intellec(
    ['run', '--machine', 'mod40'],
    '~fast-tape greeting\nJ\nR\n~bank ram\n',
  );
  expect(status).toBe(0);
  expect(stdout.replaceAll('\r', '')).toBe('\n.J\n\n.R\n\n.\nHELLO FROM A 4004\n');
});

test('a burn changes the file of the chip, and one that fails is the exit status', () => {
  const path = scratchFolder();
  const run = (keys: string) => intellec(['run', '--machine', 'mod4', '--prom', path('chip.bin')], keys);
  expect(run('S0\nA5 01\nP0,1,2\n').status).toBe(0);
  expect(bytesIn(path('chip.bin')).slice(0, 5)).toEqual([0, 0, 0xa5, 1, 0]);
  const { status, stdout } = run('P0,0,2\n');
  expect(stdout).toContain(' 02*');
  expect(status).toBe(1);
});
