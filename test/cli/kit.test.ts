import { describe, expect, test } from 'vitest';
import { withoutGaps } from '../../src/main/formats/image-builder';
import { promSet } from '../../src/main/formats/prom-set';
import { scratchFolder } from '../host/scratch-folder';
import { ANSWER, assembled4004, lines, PRINTS_KEYS, SAYS_OK } from '../machine/kits/programs';
import { intellec } from './intellec';

function kit(board: string, source: string, args: string[] = [], input = '') {
  return intellec(['kit', board, '--rom', scratchFolder({ 'p.asm': source })('p.asm'), ...args], input);
}

describe('a SIM4', () => {
  test('gets each piped key when it waits for one, and the run ends at the next wait', () => {
    expect(kit('sim4-01', ANSWER, [], 'hal~reset\n1')).toEqual({ status: 0, stdout: 'IBM2', stderr: '' });
  });

  test('ends at a jump to itself, unless there is a limit, which is in cycles', () => {
    expect(kit('sim4-02', SAYS_OK)).toEqual({ status: 0, stdout: 'OK', stderr: '' });
    expect(kit('sim4-02', SAYS_OK, ['--limit', '12000'])).toMatchObject({ status: 3, stdout: 'O' });
  });

  test('runs chips as they were burned, and says when they are the wrong way up', () => {
    const image = assembled4004(lines('JUN 100H| ORG 100H\n') + SAYS_OK);
    const withChips = (target: 'sim4' | '4289') => {
      const [first, second] = promSet('p', image, target);
      const pathOf = scratchFolder({ 'a.bin': first.cells, 'b.bin': second.cells });
      return intellec([
        'kit',
        'sim4-01',
        '--prom',
        pathOf('a.bin'),
        '--prom',
        pathOf('b.bin'),
        '--limit',
        '99000',
      ]);
    };
    expect(withChips('sim4')).toEqual({ status: 3, stdout: 'OK', stderr: 'stopped at the limit\n' });
    expect(withChips('4289')).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('wrong polarity'),
    });
  });

  test("refuses the Intellec's actions", () => {
    expect(kit('sim4-01', ANSWER, [], 'A~int CF\n')).toEqual({
      status: 1,
      stdout: 'B',
      stderr: 'stdin:1: error: ~int is for the Intellec, and not for a kit\n',
    });
  });
});

describe('the AT4004', () => {
  const PROGRAM = lines('ORG 0E80H| FIM P0,60H| SRC P0| LDM 4| WRR| LDM 9| WRR| WMP\nSTOP: JUN STOP');
  const SHOWN = `${'I'.padEnd(16)}\n${''.padEnd(16)}\nOUT0=1 OUT1=0 OUT2=0 OUT3=1\n`;

  test('shows its display and lamps at the end, and at the limit', () => {
    expect(kit('at4004', PROGRAM)).toEqual({ status: 0, stdout: SHOWN, stderr: '' });
    expect(kit('at4004', PROGRAM, ['--limit', '100'])).toMatchObject({ status: 3, stdout: SHOWN });
    expect(kit('at4004', PROGRAM, ['--limit', '6']).stdout).not.toContain('I');
  });

  test('takes a raw image that is padded from 0, placed with @, or too short to reach --go', () => {
    const { bytes } = withoutGaps(assembled4004(PROGRAM));
    const pathOf = scratchFolder({
      'bare.bin': bytes,
      'padded.bin': Uint8Array.from([...Array(0xe80).fill(0xff), ...bytes]),
    });
    for (const args of [
      [pathOf('padded.bin')],
      [`${pathOf('bare.bin')}@E80`],
      [pathOf('bare.bin'), '--go', 'E80'],
    ])
      expect(intellec(['kit', 'at4004', '--rom', ...args]).stdout).toBe(SHOWN);
  });
});

test('the Busicom presses numbers digit by digit, and prints its paper', () => {
  expect(kit('busicom', PRINTS_KEYS, ['--keys', '3.1 sqrt M+'])).toEqual({
    status: 0,
    stdout: '4\n4\n6\n1 (red)\n0\n',
    stderr: '',
  });
});

test.each([
  [['sim4-01'], 2, 'give --prom or --rom'],
  [['sim4-03', '--rom', 'chaser'], 2, 'sim4-01, sim4-02, at4004, busicom'],
  [['at4004', '--prom', 'a.bin'], 2, '--prom is for sim4-01, sim4-02, busicom'],
  [['busicom', '--rom', 'chaser', '--decimals', '7'], 2, '0, 1, 2, 3, 4, 5, 6, 8'],
  [['busicom', '--rom', 'chaser', '--keys', '1 PLUS'], 1, 'there is no key PLUS'],
  [['at4004', '--rom', 'message', '--go', '1000'], 1, 'beyond'],
  [['sim4-01', '--rom', 'message'], 1, 'the SIM4-01 holds 00H to 3FFH'],
  [['sim4-01', '--prom', 'absent.bin'], 1, 'absent.bin: error: cannot read it'],
])('%j is refused with its cause', (args, status, cause) => {
  expect(intellec(['kit', ...args])).toEqual({ status, stdout: '', stderr: expect.stringContaining(cause) });
});
