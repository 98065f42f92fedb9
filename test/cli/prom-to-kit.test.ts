import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../host/scratch-folder';
import { intellec } from './intellec';

function runBurnedFor(target: string) {
  const path = scratchFolder();
  intellec(['prom', 'build', 'calculator', '--target', target, '-o', path('.')]);
  const chips = readdirSync(path('.'))
    .sort()
    .flatMap((file) => ['--prom', path(file)]);
  return intellec(['kit', 'sim4-02', ...chips, '--limit', '1000000'], '12+34=\n100/7=');
}

test("the calculator's files for a SIM4 run on one", () => {
  const { status, stdout, stderr } = runBurnedFor('sim4');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/12\+34=46\s+100\/7=14 REMAINDER 2/);
});

test('its files for a 4289 do not', () => {
  const { stdout, stderr } = runBurnedFor('4289');
  expect(stdout).not.toContain('46');
  expect(stderr).toContain('wrong polarity');
});

test('a kit takes our programs by name', () => {
  expect(intellec(['kit', 'sim4-01', '--rom', 'calculator'], '6*7=').stdout).toContain('6*7=42');
  expect(intellec(['kit', 'at4004', '--rom', 'message']).stdout).toContain('HELLO FROM 1971');
});
