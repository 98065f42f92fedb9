import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../host/scratch-folder';
import { intellec } from './intellec';

const FILES = {
  // NOP and ADM at 0, and BBL 1 at 200H.
  'a.hex': ':0200000000EB13\n:01020000C13C\n:00000001FF\n',
  'a.asm': ' NOP\n ADM\n ORG 200H\n BBL 1\n',
  'kit.asm': '*=$e80 $ff\nloop: iac\n jmp loop\n',
  'sim4.bnpf': 'BPPPPPPPPF BNNNPNPNNF\n',
  'two.bin': Uint8Array.of(0x00, 0xeb),
  'zeros.bin': Uint8Array.of(0xd5, 0xeb, 0x00, 0x00),
  'ones.bin': Uint8Array.of(0xd5, 0xeb, 0xff, 0xff),
  'big.bin': new Uint8Array(4097),
  'part-10.bin': new Uint8Array(256),
  'bad.bnpf': 'BPPPPPPPPF\nBNNNPNPNF\n',
  'spill.asm': ' ORG 3000H\n JMP 0\n ORG 3002H\n HLT\n',
  'source.txt': ' NOP\n ADM\n',
};

/** Words with a dot in them, and `out`, are files of a fresh folder. */
function bench(more = {}) {
  const path = scratchFolder({ ...FILES, ...more });
  return {
    path,
    prom: (line: string) =>
      intellec(['prom', ...line.split(' ').map((word) => (/\.|^out/.test(word) ? path(word) : word))]),
    bytes: (name: string) => [...readFileSync(path(name))],
    text: (name: string) => readFileSync(path(name), 'latin1'),
  };
}

const chip = (...cells: number[]) => [...cells, ...Array(256 - cells.length).fill(0)];

describe('build', () => {
  test.each([
    ['a.hex --target sim4', [0xff, 0x14], 0x3e, 'the complement of each byte'],
    ['a.asm --target 4289-inverted', [0xff, 0x14], 0x3e, 'the complement of each byte'],
    ['a.hex --target 4289', [0x00, 0xeb], 0xc1, 'the bytes as they are'],
  ])('%s', (line, first, second, words) => {
    const { prom, bytes, path } = bench();
    expect(prom(`build ${line} -o out/deep`)).toEqual({
      status: 0,
      stdout: expect.stringContaining(words),
      stderr: '',
    });
    expect(readdirSync(path('out/deep'))).toEqual(['a-0.bin', 'a-2.bin']);
    expect(bytes('out/deep/a-0.bin')).toEqual(chip(...first));
    expect(bytes('out/deep/a-2.bin')).toEqual(chip(second));
  });

  test("a page of the Intellec's is the high byte of its address", () => {
    const { prom, bytes } = bench();
    expect(prom('build two.bin@30FF --target intellec8 -o out').stderr).toBe('');
    expect([bytes('out/two-30.bin')[255], bytes('out/two-31.bin')[0]]).toEqual([0x00, 0xeb]);
  });

  test("a SIM4's tape is not inverted twice, and is read as a 4289 needs it", () => {
    const { prom, text, bytes } = bench();
    prom('build sim4.bnpf --from sim4 --target sim4 --format bnpf -o out');
    expect(text('out/sim4-0.bnpf')).toMatch(/^ {4}0 BPPPPPPPPF BNNNPNPNNF BNNNNNNNNF/);
    prom('build sim4.bnpf --from sim4 --target 4289 -o out');
    expect(bytes('out/sim4-0.bin')).toEqual(chip(0x00, 0xeb));
  });

  test('it warns of a chip file taken for true bytes, and of a chip from an earlier build', () => {
    const { prom } = bench({ 'c-0.bin': new Uint8Array(256), 'out/a-1.bin': 'old' });
    expect(prom('build c-0.bin --target sim4 -o out').stderr).toContain('name its board with --from');
    expect(prom('build a.hex --target sim4 -o out').stderr).toContain('a-1.bin was there already');
  });

  test('it takes our own programs by name', () => {
    const { prom, path } = bench();
    expect(prom('build calculator --target sim4 -o out').stderr).toBe('');
    expect(readdirSync(path('out'))).toEqual([0, 1, 2].map((page) => `calculator-${page}.bin`));
  });
});

describe('build for larger chips', () => {
  const erased = (size: number, cells: Record<number, number>) =>
    Object.assign(Array(size).fill(0xff), cells);

  test.each([
    ['2708', 1024, 'checksum FAB0 (0003FAB0 in full)'],
    ['2716', 2048, 'checksum F6B0 (0007F6B0 in full)'],
    ['2732', 4096, 'checksum EEB0 (000FEEB0 in full)'],
    ['2764', 8192, 'checksum DEB0 (001FDEB0 in full)'],
    ['28c64', 8192, 'checksum DEB0 (001FDEB0 in full)'],
  ])('a %s is blank at FF', (type, size, checksum) => {
    const { prom, bytes, path } = bench({ 'e.hex': ':0200000000EB13\n:01020000C23B\n:00000001FF\n' });
    expect(prom(`build e.hex --target 4289 --chip ${type} -o out`)).toEqual({
      status: 0,
      stdout: expect.stringContaining(`3 of ${size} bytes used, ${checksum}\n`),
      stderr: '',
    });
    expect(readdirSync(path('out'))).toEqual(['e-0.bin']);
    expect(bytes('out/e-0.bin')).toEqual(erased(size, { 0: 0x00, 1: 0xeb, 0x200: 0xc2 }));
  });

  test('each is named by its first page, and its blank cells are not inverted', () => {
    const { prom, bytes } = bench();
    expect(prom('build two.bin@7FF --target 4289-inverted --chip 2716 -o out').stdout).toContain(
      'two-8.bin  0800-0FFF, 1 of',
    );
    expect([bytes('out/two-0.bin'), bytes('out/two-8.bin')]).toEqual([
      erased(2048, {}),
      erased(2048, { 0: 0x14 }),
    ]);
  });

  test("a 2764 that is full to the 4004's last address is taken without its blank upper half", () => {
    const { prom, bytes } = bench({ 'full.bin': new Uint8Array(8192).fill(0xff, 4096) });
    expect(prom('build full.bin --target 4289 --chip 2732 -o out').stderr).toBe('');
    expect(bytes('out/full-0.bin')).toEqual(Array(4096).fill(0));
  });

  test('--fill chooses the unused cells, and a board with sockets for the 1702A is pointed out', () => {
    const { prom, bytes } = bench();
    expect(prom('build two.bin --target sim4 --chip 2708 --fill 5A -o out').stderr).toContain(
      'needs an adapter',
    );
    expect(bytes('out/two-0.bin')).toEqual([0xff, 0x14, ...Array(1022).fill(0x5a)]);
  });

  test.each(['2708', '2764'])(
    "a %s's file is cut into 1702As again, and its blank pages are not needed",
    (type) => {
      const { prom, bytes } = bench();
      prom(`build two.bin@400 --target 4289-inverted --chip ${type} --format s19 -o out`);
      const { stderr } = prom(
        `build out/two-${type === '2708' ? 4 : 0}.s19 --from 4289-inverted --target 4289 -o out/small`,
      );
      expect(stderr).toMatch(/two-5, two-6, two-7.* hold nothing but padding/);
      expect(bytes('out/small/two-4.bin')).toEqual(chip(0x00, 0xeb));
    },
  );
});

test("a page of FF in a 4004's image is padding, and its chip is not needed", () => {
  const { prom } = bench({ 'pad.bin': new Uint8Array(0x201).fill(0xff, 1, 0x200) });
  const { stdout, stderr } = prom('build pad.bin --target 4289 -o out');
  expect(stdout.match(/\d+(?= of 256)/g)).toEqual(['256', '0', '1']);
  expect(stderr).toContain('pad-1 holds nothing but padding, and is not needed');
});

test('a source chooses its dialect, which is said, and its padding is not counted', () => {
  const { prom } = bench({ 'pad.asm': '    nop\n*=$210 $ff\nloop: iac\n    jmp loop\n' });
  const { stdout, stderr } = prom('build pad.asm --target 4289 -o out');
  expect(stdout.match(/\d+(?= of 256)/g)).toEqual(['1', '0', '3']);
  expect(stderr).toMatch(/pad.asm: note: .*as4[^]*pad-1 holds nothing but padding/);
});

test('a source is given -I and -D, and one for another processor is pointed out', () => {
  const { prom, bytes } = bench({ 'd.asm': ' INCLUDE v.inc\n LDM V+W\n', 'out/inc/v.inc': 'V EQU 1\n' });
  expect(prom('build d.asm -I out/inc -D W=2 --target 4289 -o out').status).toBe(0);
  expect(bytes('out/d-0.bin')).toEqual(chip(0xd3));
  expect(prom('build a.asm --cpu 4004 --target intellec8 -o out').stderr).toContain(
    "a.asm: warning: this is a source for the 4004, and the board's processor is the 8080",
  );
});

describe('a chip that was read from 0', () => {
  const PAGE = Uint8Array.from({ length: 256 }, (_, index) => index ^ 0x55);
  const dumped = () => {
    const tools = bench({ 'page.bin': PAGE });
    for (const name of ['chip_3100.hex', 'chip_3200.s19', 'chip.hex']) tools.prom(`convert page.bin ${name}`);
    tools.prom('convert page.bin@3100 program.hex');
    return tools;
  };

  test('goes to the page in its name, unless @ says otherwise', () => {
    const { prom, path, bytes } = dumped();
    const { stderr } = prom('build chip_3100.hex chip_3200.s19 --from intellec8 --target intellec8 -o out');
    expect(stderr).toContain('chip_3200.s19: warning: it was put at 3200H, as its name says');
    expect(readdirSync(path('out'))).toEqual(['chip_3100-31.bin', 'chip_3100-32.bin']);
    expect(bytes('out/chip_3100-32.bin')).toEqual([...PAGE]);
    expect(prom('build chip_3100.hex --target intellec8 -o out').stdout).toContain('3100-31FF');
    expect(prom('build chip_3100.hex@3400 --target intellec8 -o out').stdout).toContain('3400-34FF');
  });

  test('is compared at that page, and otherwise verify says that only the base differs', () => {
    const { prom } = dumped();
    expect(prom('verify chip_3100.hex program.hex').status).toBe(0);
    expect(prom('verify chip_3100.hex chip.hex').status).toBe(0);
    expect(prom('verify program.hex chip.hex')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /only the base address differs \(00H and 3100H\): compare .*chip.hex@3100\n/,
      ),
    });
    expect(prom('verify program.hex chip.hex@3100').status).toBe(0);
  });
});

test('a gap byte is chosen for convert and asm, and allowed for by verify', () => {
  const { prom, bytes, path } = bench();
  prom('convert a.hex a.bin --fill FF');
  intellec(['asm', path('a.asm'), '--cpu', '4004', '--fill', '0xff', '-o', path('b.bin')]);
  expect(bytes('a.bin')).toEqual([0x00, 0xeb, ...Array(510).fill(0xff), 0xc1]);
  expect(bytes('b.bin')).toEqual(bytes('a.bin'));
  prom('build a.hex --target 4289 --chip 2716 -o out');
  expect(prom('verify a.hex out/a-0.bin').stderr).toContain('--fill FF allows it');
  expect(prom('verify a.hex out/a-0.bin --fill FF').status).toBe(0);
  expect(prom('verify a.hex two.bin --fill FF').stdout).toBe('0200 C1 --\n');
});

describe('build for the AT4004', () => {
  test("from source: the image is AS4's, and the listing starts where the program does", () => {
    const { prom, bytes, text } = bench();
    expect(prom('build kit.asm --dialect as4 --target at4004 -o out').stderr).toBe('');
    expect(bytes('out/kit.bin')).toEqual([...Array(0xe80).fill(0xff), 0xf2, 0x4e, 0x80]);
    expect(text('out/kit.txt')).toContain('E00 to E7F are all FF.');
    expect(text('out/kit.txt')).toContain(
      'GTO E80\n  E80: F2 4E 80\n\nTo start it, press GTO E80, then 2ND RUN.',
    );
  });

  test('from a burned set, in any format', () => {
    const { prom, text } = bench();
    prom('build two.bin@EFF --target sim4 --format hex -o out');
    expect(prom('build out/two-F.hex out/two-E.hex --from sim4 --target at4004 -o out').status).toBe(0);
    expect(text('out/two.txt')).toContain('GTO EFF\n  EFF: 00 EB FF\n\nF02 to FFF are all FF.');
  });

  test('bytes that the keypad cannot reach are pointed out', () => {
    const { prom, text } = bench();
    expect(prom('build a.hex --target at4004 -o out').stderr).toContain("need the kit's firmware rebuilt");
    expect(text('out/a.txt')).toContain('Nothing of it can be keyed in.');
  });
});

test('convert keeps every byte, and inverts only when asked', () => {
  const { prom, bytes, text } = bench();
  prom('convert two.bin@10 b.bnpf');
  expect(text('b.bnpf')).toBe('   16 BNNNNNNNNF BPPPNPNPPF\r\n');
  prom('convert b.bnpf b.hex --invert');
  expect(text('b.hex')).toBe(':02001000FF14DB\r\n:00000001FF\r\n');
  prom('convert b.hex b.bin');
  expect(bytes('b.bin')).toEqual([0xff, 0x14]);
});

test.each([
  ['two.bin two.bin@30', 0, 'are the same.\n', ''],
  ['a.hex whole.bin', 0, 'are the same.\n', ''],
  ['two.bin sim4.bnpf', 1, '0000 00 FF\n0001 EB 14\n', 'check the polarity'],
  ['zeros.bin ones.bin', 1, '0002 00 FF\n0003 00 FF\n', 'as blank cells may, and the rest is the same\n'],
  ['two.bin@1 two.bin@2', 1, '0001 00 --\n0002 EB 00\n0003 -- EB\n', 'differ in 3 bytes\n'],
])('verify %s', (line, status, stdout, stderr) => {
  const { prom } = bench({ 'whole.bin': Uint8Array.of(...chip(0, 0xeb), ...chip(), 0xc1) });
  expect(prom(`verify ${line}`)).toEqual({
    status,
    stdout: expect.stringContaining(stdout),
    stderr: expect.stringContaining(stderr),
  });
});

test.each([
  ['build big.bin --target sim4 -o out', 1, 'big.bin: error: the image is too large'],
  ['build big.bin --target at4004 -o out', 1, 'too large for the AT4004'],
  ['build spill.asm --target intellec8 -o out', 1, 'spill.asm:4:2: error: this overlaps'],
  ['build bad.bnpf --from sim4 --target sim4 -o out', 1, 'bad.bnpf:2: error: BNNNPNPNF is not a BNPF word'],
  ['build sim4.bnpf --target sim4 -o out', 1, 'add --from sim4'],
  ['build source.txt --target sim4 -o out', 1, 'this is text'],
  [
    'build two.bin sim4.bnpf --from sim4 --target 4289 -o out',
    1,
    'at 00H; give each its place, as FILE@ADDR',
  ],
  [
    'build a.asm --target intellec8 -o out',
    1,
    "this is a source for the 4004, and the board's processor is the 8080",
  ],
  ['build a.asm@100 --target sim4 -o out', 1, 'cannot be moved'],
  ['build a.hex --target sim4 -o two.bin', 1, 'it is a file, not a folder'],
  ['build two.bin --target at4004 -o .', 1, 'would replace another file'],
  ['convert bad.bnpf two.bin', 1, 'is not a BNPF word'],
  ['verify a.hex none.bin', 1, 'none.bin: error: cannot read it'],
  ['build two.bin two.bin --target sim4 -o out', 2, '--from must name'],
  ['build a.asm --target sim4 --dialect intel -o out', 2, 'the 4004 has no dialect intel'],
  [
    'build part-10.bin --from sim4 --target 4289 -o out',
    1,
    'part-10.bin: error: the -10 in its name was read as the hexadecimal page 10H',
  ],
  ['build big.bin --target 4289 --chip 2764 -o out', 1, 'the image is too large'],
  ['build a.hex --target 4289 --chip 2717 -o out', 2, '1702A, 2708, 2716, 2732, 2764, 28C64'],
  ['build a.hex --target at4004 --chip 2716 -o out', 2, 'no use for --chip'],
  ['convert a.hex a.bin --fill 100', 2, 'A byte is hexadecimal'],
  ['build a.hex -o out', 2, '--target'],
  ['convert a.hex a.obj', 2, 'must end in'],
])('%s fails and changes nothing', (line, status, message) => {
  const { prom, path, bytes } = bench();
  expect(prom(line)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(readdirSync(path('.')).sort()).toEqual(Object.keys(FILES).sort());
  expect(bytes('two.bin')).toEqual([0x00, 0xeb]);
});

test('no chip is written if one of them cannot be', () => {
  const { prom, path } = bench({ 'out/a-2.bin/file': '' });
  expect(prom('build a.hex --target sim4 -o out').status).toBe(1);
  expect(existsSync(path('out/a-0.bin'))).toBe(false);
});
