import { deepStrictEqual } from 'node:assert';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bench } from '../../../src/main/emulator/bench/bench';
import type { Command } from '../../../src/main/emulator/bench/perform';
import { InputError } from '../../../src/main/formats/input-error';
import { ownProgram } from '../../../src/main/host/own-programs';
import { DamagedBench, decodeBench, encodeBench } from '../../../src/main/host/saving/bench-file';
import { FrameMaker } from '../../../src/main/host/view/frame';
import { machineViews } from '../../../src/main/host/view/view';
import { KIT_NAMES } from '../../../src/preload/protocol';
import { busyBench, fileOf, launch, pathsIn } from './benches';

const BUSY = busyBench().work.snapshot().saved;
const FILE = await fileOf(BUSY);
const JSON_TEXT = gunzipSync(FILE).toString();

const edited = (edit) => {
  const json = JSON.parse(JSON_TEXT);
  edit(json);
  return Buffer.from(JSON.stringify(json));
};

const COMMANDS: Command[][] = [
  [{ type: 'press', name: 'RESET' }],
  [{ type: 'press', name: 'INT' }],
  [
    { type: 'setSwitch', name: 'WAIT', on: true },
    { type: 'press', name: 'STEP/CONT' },
  ],
  [{ type: 'setSwitch', name: 'SRCH-WAIT', on: true }],
  [{ type: 'setSwitch', name: 'POWER', on: false }],
  [{ type: 'startMonitor' }],
  [{ type: 'break', terminal: 'teletype' }],
  [{ type: 'type', terminal: 'crt', text: 'abc' }],
  [{ type: 'setTeletypeMode', mode: 'LOCAL' }],
  [{ type: 'backspacePunch' }],
  [{ type: 'tearOffPaper', terminal: 'teletype' }],
  [{ type: 'finishErasing' }],
  ...KIT_NAMES.map((board): Command[] => [
    { type: 'chooseKit', board },
    { type: 'setKitPower', on: true },
  ]),
  [
    { type: 'chooseKit', board: 'sim4-02' },
    { type: 'fitKitProgram', name: 'calculator', image: ownProgram('calculator')!.image },
    { type: 'setKitPower', on: true },
    { type: 'paste', terminal: 'teletype', text: '1+2=' },
  ],
  [
    { type: 'chooseKit', board: 'at4004' },
    { type: 'fitKitProgram', name: 'message', image: ownProgram('message')!.image },
    { type: 'setKitPower', on: true },
    { type: 'resetKit' },
    { type: 'pressKeypad', keys: ['2ND', 'E', '2ND', '4', '7'] },
  ],
];

test('a bench saved at any moment reads back the same, and carries on the same', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...COMMANDS), fc.integer({ min: 0, max: 900 })), {
    maxLength: 5,
  });
  await fc.assert(
    fc.asyncProperty(steps, async (script) => {
      const { work, bench, perform, run } = launch();
      work.putOnBench(BUSY);
      for (const [commands, milliseconds] of script) {
        perform(...commands);
        run(milliseconds / 1000);
      }
      const { saved } = work.snapshot();
      const read = decodeBench('test', await fileOf(saved));
      deepStrictEqual(read, saved);
      const other = new Bench();
      other.restore(read.state.bench);
      for (const each of [bench, other]) each.runFor(500_000);
      deepStrictEqual(other.save(), bench.save());
    }),
    { seed: 1974, numRuns: 40 },
  );
});

test('a long tape and a long roll read back the same as they grow, and are compressed only once', async () => {
  const { work, bench } = launch();
  const { punch, paper } = bench.teletype;
  let pieces: readonly Uint8Array[] = [];
  const save = async (frames: number, lines: number) => {
    for (let count = 0; count < frames; count++) punch.punch((count * count) >> 3);
    for (let count = 0; count < lines; count++)
      for (const byte of Buffer.from(`${count}\r_\r\n`)) paper.print(byte);
    const { saved } = work.snapshot();
    const before = new Set(pieces);
    pieces = await encodeBench('test', saved);
    const { teletype } = decodeBench('test', Buffer.concat(pieces)).state.bench;
    expect(Buffer.compare(teletype.punch.frames, punch.frames)).toBe(0);
    expect(teletype.paper).toEqual(paper.save());
    return pieces.filter((piece) => before.has(piece)).length;
  };
  await save(700_000, 20_499);
  expect(await save(1, 0)).toBe(3 + 40);
  await save(200_000, 1_200);
  for (let count = 0; count < 400_000; count++) punch.backspace();
  await save(1, 0);
});

test('bytes that are read share nothing', () => {
  const { chips, machines } = decodeBench('test', FILE).state.bench;
  for (const bytes of [chips.chips[0].cells, machines.mod80.state.cpu.registers]) {
    expect(bytes.constructor).toBe(Uint8Array);
    expect(bytes.buffer.byteLength).toBe(bytes.length);
  }
});

test('a file that has been unzipped opens too', () => {
  expect(decodeBench('test', Buffer.from(JSON_TEXT))).toEqual(BUSY);
});

test('what could not be read back is not written', async () => {
  const saved = structuredClone(BUSY);
  saved.state.bench.timers.eraser = Infinity;
  await expect(encodeBench('test', saved)).rejects.toThrow(/cannot be saved.*timers\.eraser/);
});

test.each([
  ['mod80.state.cpu.pc', (bench) => (bench.machines.mod80.state.cpu.pc = 0x10000)],
  ['memory.ram: expected 65536 bytes', (bench) => (bench.machines.mod80.state.memory.ram.base64 = 'AAAA')],
  ['printable text', (bench) => (bench.teletype.paper.lines[0] = ['\x1b[2J'])],
  ['past the end of its tape', (bench) => (bench.teletype.punch.position = 1e6)],
  ['two chips are in one socket', (bench) => (bench.chips.chips[1].place = bench.chips.chips[0].place)],
  ['the same number', (bench) => (bench.shelf.nextId = 1)],
  ['its clocks disagree', (bench) => (bench.machines.mod80.clock.age += 1e15)],
  ['its clocks disagree', (bench) => (bench.machines['sim4-02'].clock.timers.sync = -bench.now)],
  ['its clocks disagree', (bench) => (bench.machines['sim4-02'].state.board.cpu.cycles = 0)],
  [
    'its frame never ends',
    (bench) =>
      Object.assign(bench.machines['sim4-02'].state.board.wiring.line, {
        outgoing: { startCycle: 0, byte: 0 },
        bitsSampled: 10,
      }),
  ],
])('damage is named: %s', (cause, edit) => {
  expect(() =>
    decodeBench(
      'test',
      edited((json) => edit(json.state.bench)),
    ),
  ).toThrow(cause);
});

test('a newer format and an outsize file are refused, but not as damaged', () => {
  const newer = () =>
    decodeBench(
      'test',
      edited((json) => (json.version = 3)),
    );
  expect(newer).toThrow('a newer version saved it, in format 3');
  expect(newer).not.toThrow(DamagedBench);
  const outsize = Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(2 ** 20))));
  expect(() => decodeBench('test', outsize)).toThrow('larger than 256 MB');
});

test('a file with a byte changed, or cut short, is found out or is none the worse', () => {
  fc.assert(
    fc.property(fc.nat(FILE.length - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
      expect(() => decodeBench('test', FILE.subarray(0, at))).toThrow(DamagedBench);
      const changed = Buffer.from(FILE);
      changed[at] ^= bits;
      let read;
      try {
        read = decodeBench('test', changed);
      } catch (error) {
        return void expect(error).toBeInstanceOf(DamagedBench);
      }
      deepStrictEqual(read, BUSY);
    }),
    { seed: 1702, numRuns: 200 },
  );
});

test('a file with any values changed is refused, or gives a bench that runs and saves', async () => {
  const ODD = [
    0,
    1,
    -1,
    0.5,
    9,
    255,
    65_535,
    2 ** 31,
    2 ** 52,
    1e300,
    '',
    'x',
    true,
    false,
    null,
    undefined,
    [],
    {},
  ];
  const paths = pathsIn(JSON.parse(JSON_TEXT).state, ['state']);
  const change = fc.tuple(fc.constantFrom(...paths), fc.constantFrom(...ODD));
  const { work, live, run } = launch();
  let opened = 0;
  const check = async (changes) => {
    const file = edited((json) => {
      for (const [path, value] of changes) {
        const parent = path.slice(0, -1).reduce((object, name) => object?.[name], json);
        if (parent instanceof Object) parent[path.at(-1)] = structuredClone(value);
      }
    });
    let saved;
    try {
      saved = decodeBench('test', file);
    } catch (error) {
      return void expect(error).toBeInstanceOf(InputError);
    }
    opened++;
    work.putOnBench(saved);
    run(0.25);
    expect(new FrameMaker(live).next(machineViews(live.control))?.isWhole).toBe(true);
    await fileOf(work.snapshot().saved);
  };
  await fc.assert(fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 2 }), check), {
    seed: 4004,
    numRuns: 2_000,
  });
  expect(opened).toBeGreaterThan(100);
});

test('a bench that was unzipped into UTF-16 opens', () => {
  deepStrictEqual(decodeBench('b', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')), decodeBench('b', FILE));
});

test('a part that is gone is called missing', () => {
  const file = edited((json) => delete json.state.bench.now);
  expect(() => decodeBench('b', file)).toThrow('it is damaged (state.bench.now is missing)');
});
