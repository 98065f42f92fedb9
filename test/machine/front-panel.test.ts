// The procedures and examples of the Intellec 8/MOD 80 Operator's Manual, sections 3.1 and 3.2.

import { describe, expect, test } from 'vitest';
import { assembled, Operator } from './operator';

function switchedOn() {
  const operator = new Operator({ cold: true });
  operator.set('POWER');
  return operator;
}

function loadAddress(operator: Operator, address: number) {
  operator.setSwitches(address);
  operator.press('LOAD');
}

function toggleIn(operator: Operator, address: number, bytes: number[]) {
  operator.set('MEM ACCESS');
  loadAddress(operator, address);
  for (const byte of bytes) {
    operator.setSwitches(byte);
    operator.press('DEP');
    operator.press('INCR');
  }
  operator.set('MEM ACCESS', false);
}

/** A program at 0, ready for RESET. */
function withProgram(source: string) {
  const operator = switchedOn();
  operator.load(assembled(source));
  return operator;
}

function start(operator: Operator) {
  operator.press('RESET');
  operator.runFor(0.01);
}

describe('3.1.2, the switches', () => {
  test('LOAD, INCR and DECR work the console address register, which wraps', () => {
    const operator = switchedOn();
    operator.set('MEM ACCESS');
    operator.setSwitches(0x3a5f);
    const shown = [operator.lamps().address];
    for (const name of ['LOAD', 'INCR', 'INCR', 'LOAD', 'DECR'] as const) {
      operator.press(name);
      shown.push(operator.lamps().address);
    }
    expect(shown).toEqual([0, 0x3a5f, 0x3a60, 0x3a61, 0x3a5f, 0x3a5e]);
    loadAddress(operator, 0);
    operator.press('DECR');
    expect(operator.lamps()).toMatchObject({ address: 0xffff, data: 0xff });
  });

  test('LOAD PASS takes eleven from the low switches, and moving them afterwards changes nothing', () => {
    const operator = withProgram(' LXI H,200H\nLOOP: INR M\n JMP LOOP');
    operator.setSwitches(0xff0b);
    operator.press('LOAD PASS');
    loadAddress(operator, 3);
    operator.set('SRCH-WAIT');
    start(operator);
    expect(operator.peek(0x200)).toEqual([11]);
  });

  test('with SENSE, any input instruction reads ACH from the high switches', () => {
    const operator = withProgram(' IN 37H\n STA 200H\n IN 1\n STA 201H\n HLT');
    operator.setSwitches(0xac00);
    operator.set('SENSE');
    start(operator);
    expect(operator.peek(0x200, 2)).toEqual([0xac, 0xac]);
    operator.set('SENSE', false);
    start(operator);
    expect(operator.peek(0x200, 2)).toEqual([0xff, 0x5b]);
  });

  test('with WAIT and I/O ACCESS, DEP sends 1AH to the port on the high switches', () => {
    const operator = new Operator();
    operator.set('WAIT');
    operator.set('I/O ACCESS');
    operator.setSwitches(0x2c1a);
    operator.set('DEP');
    expect(operator.lamps()).toMatchObject({
      cycle: ['I/O', 'DA', 'WRITE'],
      address: 0x2c2c,
      data: 0x1a,
      register: 0,
    });
    operator.set('DEP', false);
    operator.setSwitches(0xff1a);
    operator.press('DEP');
    expect(operator.lamps().register).toBe(0x1a);
    operator.setSwitches(0x00ff ^ 0x41);
    operator.press('DEP');
    expect(operator.runFor(0.2)).toBe('A');
  });

  test('I/O ACCESS waits for WAIT, and then shows a port without disturbing it', () => {
    const operator = withProgram(' JMP 0');
    start(operator);
    operator.setSwitches(0x0000);
    operator.set('I/O ACCESS');
    operator.perform({ type: 'type', terminal: 'teletype', text: 'K' });
    operator.runFor(1);
    expect(operator.lamps().status).toEqual(['RUN', 'ACCESS REQ', 'INT DISABLE']);
    operator.set('WAIT');
    expect(operator.lamps()).toMatchObject({
      status: ['WAIT', 'HOLD', 'INT DISABLE'],
      cycle: ['I/O', 'DA', 'READ'],
      data: 0xcb ^ 0xff,
    });
    operator.setSwitches(0x0100);
    expect(operator.lamps().data).toBe(0x5a);
  });

  test('with WAIT alone, DEP puts 1AH at 20A1H; on a running machine it does nothing', () => {
    const operator = new Operator();
    loadAddress(operator, 0x20a1);
    operator.setSwitches(0x2c1a);
    operator.press('DEP');
    expect(operator.peek(0x20a1)).toEqual([0]);
    operator.set('WAIT');
    operator.press('DEP');
    expect(operator.peek(0x20a1)).toEqual([0x1a]);
  });

  test.each([
    ['MEM ACCESS', (operator: Operator) => operator.peek(0x200)[0]],
    ['I/O ACCESS', (operator: Operator) => operator.lamps().register],
  ] as const)('DEP AT HLT with %s and DEP held deposits when the program halts', (access, deposited) => {
    const operator = withProgram('LOOP: DCX B\n MOV A,B\n ORA C\n JNZ LOOP\n HLT');
    start(operator);
    loadAddress(operator, 0x200);
    operator.setSwitches(0xff77);
    for (const name of ['DEP AT HLT', access, 'DEP'] as const) operator.set(name);
    operator.runFor(0.5);
    expect([operator.lamps().status, deposited(operator)]).toEqual([['RUN', 'ACCESS REQ', 'INT DISABLE'], 0]);
    operator.runFor(0.5);
    expect([operator.lamps().status, deposited(operator)]).toEqual([['HALT', 'HOLD', 'INT DISABLE'], 0x77]);
  });

  test('INT with D7H runs RST 2, but waits until interrupts are enabled', () => {
    const operator = withProgram(' LXI SP,200H\nOFF: JMP OFF\n EI\nON: JMP ON\n ORG 10H\n HLT');
    start(operator);
    operator.setSwitches(0xd7);
    operator.press('INT');
    operator.runFor(0.01);
    expect(operator.lamps().status).toEqual(['RUN', 'INT REQ', 'INT DISABLE']);
    operator.poke(4, [6]);
    operator.runFor(0.01);
    expect(operator.lamps()).toMatchObject({ status: ['HALT', 'INT DISABLE'], address: 0x11 });
    expect(operator.peek(0x1fe, 2)).toEqual([7, 0]);
  });

  test('RESET starts at 0, disables interrupts, clears the UART and pushes nothing', () => {
    const operator = withProgram(' LXI SP,200H\n EI\n HLT');
    start(operator);
    operator.perform({ type: 'type', terminal: 'teletype', text: 'K' });
    operator.runFor(0.2);
    expect(operator.bench.machines.mod80.processor.peekPort(1)).toBe(0x5a);
    operator.set('WAIT');
    operator.press('RESET');
    expect(operator.lamps()).toMatchObject({
      status: ['WAIT', 'INT DISABLE'],
      cycle: ['FETCH', 'MEM', 'READ'],
      address: 0,
    });
    expect([
      operator.bench.machines.mod80.processor.peekPort(1),
      operator.bench.machines.mod80.cpu.sp,
    ]).toEqual([0x5b, 0x200]);
  });
});

describe('3.1.1, the lamps', () => {
  function stepping(source: string) {
    const operator = withProgram(source);
    operator.set('WAIT');
    operator.press('RESET');
    return operator;
  }
  const SOURCE = ' LXI SP,200H\n IN 5\n OUT 0FFH\n PUSH PSW\n POP B\n STAX B\n DAD B\n HLT';

  test('STEP/CONT shows one machine cycle after another', () => {
    const operator = stepping(SOURCE);
    const seen = Array.from({ length: 20 }, () => {
      const { cycle, address, data } = operator.lamps();
      operator.press('STEP/CONT');
      operator.runFor(0.001);
      return `${address.toString(16)} ${data.toString(16)} ${cycle.join(' ')}`;
    });
    // prettier-ignore
    expect(seen).toEqual([
      '0 31 FETCH MEM READ', '1 0 MEM READ', '2 2 MEM READ',
      '3 db FETCH MEM READ', '4 5 MEM READ', '505 1b I/O READ',
      '5 d3 FETCH MEM READ', '6 ff MEM READ', 'ffff 1b I/O WRITE',
      '7 f5 FETCH MEM READ', '1ff 1b MEM WRITE STACK', '1fe 2 MEM WRITE STACK',
      '8 c1 FETCH MEM READ', '1fe 2 MEM READ STACK', '1ff 1b MEM READ STACK',
      '9 2 FETCH MEM READ', '1b02 1b MEM WRITE',
      'a 9 FETCH MEM READ', 'b 76 FETCH MEM READ', 'c 0 ',
    ]);
    expect(operator.lamps()).toMatchObject({ status: ['WAIT', 'HALT', 'INT DISABLE'], register: 0x1b });
  });

  test('a whole instruction can be stepped, from its start or its middle', () => {
    const operator = stepping(SOURCE);
    operator.press('STEP/CONT');
    const addresses = [1, 2, 3].map(() => {
      operator.perform({ type: 'stepInstruction' });
      return operator.lamps().address;
    });
    expect(addresses).toEqual([3, 5, 7]);
  });

  test('brightness is the share of the time that a line is on', () => {
    // Seventeen states a turn: LDAX fetches for four and holds 8000H for three; JMP takes ten.
    const operator = withProgram(' LXI B,8000H\nLOOP: LDAX B\n JMP LOOP');
    start(operator);
    operator.bench.runFor(17 * 1000, { lamps: true });
    const lamps = operator.bench.machines.mod80.lamps.take();
    expect([lamps[0], lamps[2]]).toEqual([1, 0]);
    expect(lamps[8]).toBeCloseTo(8 / 17);
    expect(lamps[16]).toBeCloseTo(3 / 17);
  });
});

describe('3.2, operating', () => {
  test('3.2.1: the key gives a dark panel, and then a halted machine with empty RAM', () => {
    const operator = new Operator();
    operator.poke(0x100, [0x55]);
    operator.set('POWER', false);
    operator.press('RESET');
    expect(operator.runFor(1)).toBe('');
    expect(operator.bench.machines.mod80.lamps.take()).toEqual(Array(48).fill(0));
    operator.set('POWER');
    expect(operator.runFor(1)).toBe('');
    expect(operator.lamps().status).toEqual(['HALT', 'INT DISABLE']);
    expect([...operator.peek(0, 3), ...operator.peek(0x100)]).toEqual([0, 0, 0, 0]);
  });

  test('3.2.2 and 3.2.3: C3 00 38 is toggled in, and examined', () => {
    const operator = switchedOn();
    toggleIn(operator, 0, [0xc3, 0x00, 0x38]);
    operator.set('MEM ACCESS');
    loadAddress(operator, 0);
    for (const [address, data] of [0xc3, 0x00, 0x38].entries()) {
      expect(operator.lamps()).toMatchObject({ cycle: ['MEM', 'DA', 'READ'], address, data });
      operator.press('INCR');
    }
  });

  test('MEM ACCESS holds a running program, which then carries on; a PROM takes no deposit', () => {
    const operator = new Operator();
    operator.set('MEM ACCESS');
    const { states } = operator.bench.machines.mod80.cpu;
    operator.runFor(1);
    expect([operator.lamps().status, operator.bench.machines.mod80.cpu.states]).toEqual([['HOLD'], states]);
    toggleIn(operator, 0x3800, [0]);
    expect(operator.type('D3800,3800\r')).toContain('3800 C3');
  });

  test('3.2.4: an instruction from the console runs between two of the program', () => {
    const operator = withProgram(' EI\nLOOP: OUT 0FFH\n JMP LOOP');
    start(operator);
    operator.set('WAIT');
    operator.setSwitches(0x3c);
    operator.press('INT');
    for (let presses = 0; presses < 3 && !operator.lamps().cycle.includes('INT'); presses++)
      operator.press('STEP/CONT');
    const { address, ...acknowledge } = operator.lamps();
    expect(acknowledge).toMatchObject({ cycle: ['FETCH', 'INT'], data: 0x3c });
    operator.press('STEP/CONT');
    expect(operator.lamps()).toMatchObject({
      status: ['WAIT', 'INT DISABLE'],
      cycle: ['FETCH', 'MEM', 'READ'],
      address,
    });
    operator.set('WAIT', false);
    operator.runFor(0.01);
    expect(operator.lamps().register).toBe(1);
  });

  test('3.2.5: a jump at 0 and RESET run a program, and the monitor', () => {
    const operator = switchedOn();
    toggleIn(operator, 0x120, [0x3e, 0xa5, 0xd3, 0xff, 0x76]);
    toggleIn(operator, 0, [0xc3, 0x20, 0x01]);
    start(operator);
    expect(operator.lamps().register).toBe(0xa5);
    toggleIn(operator, 0, [0xc3, 0x00, 0x38]);
    operator.press('RESET');
    expect(operator.settle()).toMatch(/^\r\n.*MONITOR.*\r\n\.$/);
  });

  function searching(address: number, passes: number) {
    const operator = withProgram(
      ' JMP 100H\n ORG 100H\n LXI H,200H\n NOP\n MVI M,0\n XRA A\nBACK: ADI 1\n MOV M,A\n JMP BACK',
    );
    operator.set('WAIT');
    operator.setSwitches(passes);
    operator.press('LOAD PASS');
    loadAddress(operator, address);
    operator.set('SRCH-WAIT');
    operator.set('WAIT', false);
    start(operator);
    return operator;
  }

  test('3.2.6: the search lets 0107H pass fourteen times; STEP/CONT goes on', () => {
    const operator = searching(0x107, 14);
    expect(operator.lamps()).toMatchObject({
      status: ['WAIT', 'SRCH COMPL', 'INT DISABLE'],
      address: 0x107,
      data: 0xc6,
    });
    operator.press('STEP/CONT');
    operator.runFor(0.01);
    operator.set('MEM ACCESS');
    loadAddress(operator, 0x200);
    expect(operator.lamps().data).toBe(15 + 14);
    operator.set('MEM ACCESS', false);
    operator.set('SRCH-WAIT', false);
    operator.press('STEP/CONT');
    operator.runFor(0.01);
    expect(operator.lamps().status).toEqual(['RUN', 'INT DISABLE']);
  });

  test('3.2.6: memory then holds 0EH', () => {
    expect(searching(0x107, 14).peek(0x200)).toEqual([0x0e]);
  });

  test('3.2.6: the search sees data addresses too, and stops before the write', () => {
    const operator = searching(0x200, 3);
    expect(operator.lamps()).toMatchObject({ cycle: ['MEM', 'WRITE'], address: 0x200, data: 3 });
    expect(operator.peek(0x200)).toEqual([2]);
  });
});
