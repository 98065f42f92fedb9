// Ways in which a 4004's firmware could leave a wrong chip or a short tape, with nothing said.

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeBnpf } from '../../src/main/formats/bnpf';
import { writeIntelHex } from '../../src/main/formats/intel-hex';
import { scratchFolder } from '../host/scratch-folder';
import { intellec } from './intellec';

const BYTES = Uint8Array.from({ length: 256 }, (_, address) => address * 37 + 11);
const IMAGE = { segments: [{ address: 0, bytes: BYTES }] };
const bytesIn = (path: string) => Uint8Array.from(readFileSync(path));
const mod4 = (args: string[], keys: string) => intellec(['run', '--machine', 'mod4', ...args], keys);
const sim4 = (tool: string, args: string[], keys: string) =>
  intellec(['kit', 'sim4-01', '--rom', tool, ...args], keys);

describe('an action waits for', () => {
  test("the Intellec 4's burning, punching and inverting", () => {
    const path = scratchFolder({ 'p.bin': BYTES });
    const keys = `PF00,FFF,0\n~prom ${path('b.bin')}\nI0,FFF\n~reset\nPF00,FFF,0\n~punch ${path('t')}\nBF00,FFF\n~quit\n`;
    expect(mod4(['--load', `${path('p.bin')}@F00`, '--prom', path('a.bin')], keys)).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect([bytesIn(path('a.bin')), bytesIn(path('b.bin'))]).toEqual([BYTES, BYTES.map((byte) => ~byte)]);
    expect(readFileSync(path('t'), 'latin1').match(/B[PN]{8}F/g)).toHaveLength(256);
  });

  test("a SIM4's burning and listing", () => {
    const path = scratchFolder({ 'p.bnpf': writeBnpf(IMAGE) });
    const keys = `~tape ${path('p.bnpf')}\nP000255~tape off\n~punch ${path('t')}\nL000255~quit\n`;
    expect(sim4('programmer', ['--mp7', path('a.bin')], keys)).toMatchObject({ status: 0, stderr: '' });
    expect(bytesIn(path('a.bin'))).toEqual(BYTES);
    expect(readFileSync(path('t'), 'latin1').match(/B[PN]{8}F/g)).toHaveLength(256);
  });
});

describe("the Intellec 4's R", () => {
  const read = (tape: string) => mod4(['--tape', scratchFolder({ 't.hex': tape })('t.hex')], 'R\nD0,2\n');
  const SHORT = writeIntelHex({ segments: [{ address: 0, bytes: Uint8Array.of(0xab, 0xcd, 0xef) }] });

  test('reads lower case', () => {
    expect(read(SHORT.toLowerCase())).toMatchObject({
      stdout: expect.stringContaining('000 AB CD EF'),
      stderr: '',
    });
  });

  test('takes a start address for data, and that is said once', () => {
    const { stderr } = read(SHORT.replace(':00000001', ':0400000300000010E9\r\n:00000001'));
    expect(stderr.match(/t.hex:2: warning: this monitor's R ignores a record's type/g)).toHaveLength(1);
  });

  test('takes the next command for tape if there is none, and that is said', () => {
    expect(mod4([], 'R\nP0,FF,0\n').stderr).toBe(
      'stdin:2: warning: the monitor is waiting for tape, and takes these keys for it\n',
    );
  });
});

test.each([
  [
    'assembler',
    '/ fine\n NOP / fine\n ldm 5\n$\n',
    '',
    't.txt:3: warning: this assembler passes over lower case',
  ],
  ['programmer', '\x010:\x02BPPPPPPPPF \x019:\x02BPPPPPPPPF\n', 'P000001', 'its addresses have a gap'],
  ['programmer', '\x010:\x02?\x07BPPPPPPPPF\n', 'P000000', 'the assembler flagged this line'],
])("the %s's tape %j is warned of", (tool, tape, keys, warning) => {
  const path = scratchFolder({ 't.txt': tape });
  const { stderr } = sim4(tool, ['--mp7', path('chip.bin')], `~tape ${path('t.txt')}\n${keys}`);
  expect(stderr.split('\n')).toEqual([expect.stringContaining(warning), '']);
});
