import { describe, expect, test } from 'vitest';
import { assemble } from '../../../src/main/assembler/assemble';
import { disassemble4004 } from '../../../src/main/emulator/cpus/i4004/disassemble';
import { disassemble8080 } from '../../../src/main/emulator/cpus/i8080/disassemble';
import { finish } from '../../../src/main/emulator/debug/look-back';
import type { Watch } from '../../../src/main/emulator/debug/watch';
import { debugging } from './at-the-debugger';

const watch = (on: Watch['on'], low: number, high = low): Watch => ({ on, low, high });

const COUNTING = `
TWICE   MACRO
        INR   B
        INR   B
        ENDM
        ORG   400H
START:  MVI   C,5
LOOP:   CALL  BUMP
AFTER:  TWICE
COUNT:  DCR   C
        JNZ   LOOP
SHOW:   OUT   0FFH
        HLT
BUMP:   LDA   TOTAL
        CALL  INNER
STORE:  STA   TOTAL
BACK:   RET
INNER:  INR   A
        RET
TOTAL:  DB    0`;

describe('breakpoints on the 8080', () => {
  test('one stops before its instruction, alters no memory, and can be left again', () => {
    const { debug, go, at, where, register } = debugging(COUNTING);
    debug.target.breakpoints = [watch('reached', at('COUNT'))];
    expect([go()?.reason, where(), register('C'), debug.processor.peekCode(at('COUNT'))]).toEqual([
      'watch',
      'COUNT',
      5,
      0x0d,
    ]);
    go();
    expect([where(), register('C')]).toEqual(['COUNT', 4]);
  });

  test('one on the first instruction stops a fresh start', () => {
    const { debug, go, where } = debugging(COUNTING);
    debug.target.breakpoints = [watch('reached', 0x400)];
    expect([go({ isFreshStart: true })?.reason, where()]).toEqual(['watch', 'START']);
  });

  test.each([
    ['written', 'TOTAL', 'BACK'],
    ['read', 'TOTAL', 'BUMP+3'],
    ['executed', 'INNER', 'INNER+1'],
  ] as const)('%s %s stops just after, at %s', (on, name, place) => {
    const { go, at, where } = debugging(COUNTING);
    go({ till: [watch(on, at(name))] });
    expect(where()).toBe(place);
  });

  test("a port can be watched, and an instruction's own bytes are not reads", () => {
    const { go, at, where } = debugging(COUNTING);
    go({ till: [watch('read', 0x400, at('TOTAL') - 1), watch('input', 0xff), watch('output', 0xff)] });
    expect(where()).toBe('SHOW+2');
  });

  test('a condition and a pass count', () => {
    const { debug, go, at, register } = debugging(COUNTING);
    debug.target.breakpoints = [
      {
        ...watch('written', at('TOTAL')),
        passes: 1,
        condition: (cpu) => cpu.peekData(at('TOTAL')) % 2 === 1,
      },
    ];
    go();
    expect(register('A')).toBe(3);
  });

  test('one works in PROM, and is found across a long idle wait', () => {
    const { debug, go } = debugging(' ORG 400H\n JMP 3800H');
    debug.timeline.perform({ type: 'paste', terminal: 'teletype', text: 'H1,2' });
    debug.target.breakpoints = [{ ...watch('input', 0), passes: 3 }];
    go();
    expect([debug.processor.pc >> 11, debug.bench.teletype.paper.text()]).toEqual([
      7,
      expect.stringMatching(/\.H1$/),
    ]);
  });

  test('the lamps show where it stopped', () => {
    const { bench, go, at } = debugging(COUNTING);
    go({ till: [watch('reached', at('INNER'))] });
    const lamps = bench.machines.mod80.lamps.takeFrozen().join('');
    expect([lamps.slice(0, 2), parseInt(lamps.slice(16, 32), 2), parseInt(lamps.slice(32, 40), 2)]).toEqual([
      '01',
      at('INNER'),
      0x3c,
    ]);
  });
});

describe('stepping the 8080', () => {
  test('in, over and out, by line and by instruction', () => {
    const { step, where } = debugging(COUNTING);
    const moves = [
      ['in', 'line', 'LOOP'],
      ['over', 'line', 'AFTER'],
      ['over', 'line', 'COUNT'],
      ['over', 'instruction', 'COUNT+1'],
      ['over', 'instruction', 'LOOP'],
      ['in', 'line', 'BUMP'],
      ['out', 'line', 'AFTER'],
      ['in', 'instruction', 'AFTER+1'],
    ] as const;
    expect(moves.map(([kind, by]) => (step(kind, by), where()))).toEqual(moves.map((move) => move[2]));
  });

  test('a step by line runs through the monitor, and ends at a halt', () => {
    const { step, where } = debugging(" ORG 400H\n MVI C,'*'\n CALL 3809H\nEND1: HLT");
    step('in', 'line');
    step('in', 'line');
    expect(where()).toBe('END1');
    expect(step('in', 'line')).toEqual({ reason: 'cannotRun', why: 'the CPU has halted' });
  });

  test('the call stack', () => {
    const { debug, go, at } = debugging(COUNTING);
    go({ till: [watch('reached', at('INNER'))] });
    expect(debug.processor.stack.calls().map(({ returnsTo }) => returnsTo)).toEqual([
      at('STORE'),
      at('AFTER'),
    ]);
  });

  test('registers, flags and memory can be changed, within their sizes', () => {
    const { debug, step, at, register } = debugging(COUNTING);
    const set = (name: string, value: number) =>
      debug.timeline.perform({ type: 'setRegister', machine: 'mod80', name, value });
    set('PSW', 0x41ff);
    set('Z', 0);
    set('PC', at('INNER'));
    expect(register('F')).toBe(0x97);
    step('in', 'instruction');
    expect(register('A')).toBe(0x42);
    expect(() => set('B', 256)).toThrow('B holds 8 bits');
    const values = Uint8Array.of(1, 2);
    expect(() =>
      debug.timeline.perform({
        type: 'setMemory',
        machine: 'mod80',
        space: 'data',
        address: 0x37ff,
        values,
      }),
    ).toThrow('no RAM at 3800H');
    expect(debug.processor.peekData(0x37ff)).toBe(0);
  });
});

describe('looking back on the 8080', () => {
  test('stepping back, by instruction and by line, as far as history goes', () => {
    const { debug, go, at, where, register } = debugging(COUNTING);
    go({ till: [watch('reached', at('COUNT'))] });
    finish(debug.stepBack('instruction'));
    expect(where()).toBe('AFTER+1');
    finish(debug.stepBack('line', 3));
    expect([where(), register('A'), debug.processor.peekData(at('TOTAL'))]).toEqual(['STORE', 1, 0]);
    finish(debug.stepBack('line', 100));
    expect([where(), debug.stop?.reason]).toEqual(['START', 'startOfHistory']);
  });

  test('back to just before each write in turn, and forwards again', () => {
    const { debug, go, at, where } = debugging(COUNTING);
    go({ endsAtHalt: true });
    debug.target.breakpoints = [watch('written', at('TOTAL'))];
    const totals = [1, 2, 3].map(() => (finish(debug.backTill()), debug.processor.peekData(at('TOTAL'))));
    expect([totals, where()]).toEqual([[4, 3, 2], 'STORE']);
    go();
    expect(debug.processor.peekData(at('TOTAL'))).toBe(3);
  });

  test('who last wrote a byte, without moving', () => {
    const { bench, debug, go, at } = debugging(COUNTING);
    go({ endsAtHalt: true });
    debug.timeline.perform({
      type: 'setMemory',
      machine: 'mod80',
      space: 'data',
      address: 0x600,
      values: Uint8Array.of(9),
    });
    debug.resume();
    for (let hours = 0; hours < 20; hours++) debug.runFor(3600 * 2e6);
    const { now } = bench;
    expect(finish(debug.lastWriter(at('TOTAL')))).toMatchObject({ address: at('STORE'), value: 5 });
    expect(finish(debug.lastWriter(0x600))).toMatchObject({ address: null, value: 9 });
    expect([finish(debug.lastWriter(0x601)), bench.now]).toEqual([null, now]);
  });

  test("the operator's write at the very start of history is found too", () => {
    const { debug, go } = debugging(COUNTING);
    debug.timeline.perform({
      type: 'setMemory',
      machine: 'mod80',
      space: 'data',
      address: 0x600,
      values: Uint8Array.of(9),
    });
    go({ endsAtHalt: true });
    expect(finish(debug.lastWriter(0x600))).toMatchObject({ address: null, value: 9 });
  });

  test('the trace has names and bus cycles', () => {
    const { debug, go, at } = debugging(COUNTING);
    go({ till: [watch('written', at('TOTAL'))] });
    const trace = finish(debug.trace(4));
    expect(trace.map(({ text }) => text)).toEqual(['CALL INNER', 'INR A', 'RET', 'STA TOTAL']);
    expect(trace[3].cycles.map(({ kind }) => kind)).toEqual(['fetch', 'operand', 'operand', 'written']);
    expect(trace[3].cycles[3]).toEqual({ kind: 'written', address: at('TOTAL'), data: 1 });
  });
});

describe('a 4004 kit', () => {
  const FILLING = `
START:  NOP
        FIM   P0,2EH
LOOP:   JMS   PUT
NEXT:   ISZ   R1,LOOP
        WMP
DONE:   JUN   DONE
PUT:    SRC   P0
        LD    R1
STORE:  WRM
STATUS: WR2
        BBL   9`;

  test('steps in, over and out, with a call stack', () => {
    const { debug, step, where, at } = debugging(FILLING, '4004');
    const places = (['in', 'in', 'over', 'in', 'in'] as const).map((kind) => (step(kind, 'line'), where()));
    expect(places).toEqual(['START+1', 'LOOP', 'NEXT', 'LOOP', 'PUT']);
    expect(debug.processor.stack.calls()).toEqual([{ caller: at('LOOP'), returnsTo: at('NEXT') }]);
    step('out', 'line');
    expect(where()).toBe('NEXT');
  });

  test('watches RAM, status characters and ports, in both directions', () => {
    const { debug, go, where, at } = debugging(FILLING, '4004');
    const { processor } = debug;
    go({ till: [watch('written', 0x2f)] });
    expect([where(), processor.peekData(0x2f), processor.peekData(0x40a)]).toEqual(['STATUS', 15, 14]);
    go({ till: [watch('output', 0x10)] });
    expect([where(), processor.peekPort(0x10)]).toEqual(['DONE', 9]);
    debug.resume();
    debug.runFor(10e6);
    expect(finish(debug.lastWriter(0x40a))).toMatchObject({ address: at('STATUS'), value: 15 });
    finish(debug.backTill([watch('written', 0x2e)]));
    expect([where(), processor.peekData(0x2e), processor.peekPort(0x10)]).toEqual(['STORE', 0, 0]);
    expect(finish(debug.trace(3)).map(({ text }) => text)).toEqual(['JMS PUT', 'SRC P0', 'LD R1']);
  });

  test('its registers and RAM can be changed, but not its PROMs', () => {
    const { debug, step, register } = debugging(FILLING, '4004');
    const edit = { type: 'setMemory', machine: 'sim4-02', address: 0x101, values: Uint8Array.of(7) } as const;
    debug.timeline.perform({ type: 'setRegister', machine: 'sim4-02', name: 'P3', value: 0xab });
    debug.timeline.perform({ ...edit, space: 'data' });
    step('in', 'instruction');
    expect([register('R7'), debug.bench.kit.board.ram[4].characters[1]]).toEqual([0xb, 7]);
    expect(() => debug.timeline.perform({ ...edit, space: 'code' })).toThrow('in PROMs');
  });
});

test.each([
  ['8080', disassemble8080, [0x08, 0x10, 0x18, 0x20, 0x28, 0x30, 0x38, 0xcb, 0xd9, 0xdd, 0xed, 0xfd]],
  ['4040', disassemble4004, []],
] as const)('every %s opcode disassembles to text that assembles to it', (cpu, disassemble, twins) => {
  for (let opcode = 0; opcode < 256; opcode++) {
    if ((twins as readonly number[]).includes(opcode)) continue;
    const { text, bytes } = disassemble(0x1fe, [opcode, 0xa5, 0xc3]);
    const { image } = assemble({ name: text, text: ` ORG 1FEH\n ${text}` }, { cpu });
    expect([text, [...(image.segments.at(0)?.bytes ?? [])]]).toEqual([text, bytes]);
  }
});
