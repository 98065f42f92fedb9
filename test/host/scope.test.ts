import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/main/assembler/assemble';
import { TICKS_PER_SECOND } from '../../src/main/emulator/bench/scheduler';
import { Recorder } from '../../src/main/emulator/scope/recorder';
import { MOST_EDGES } from '../../src/main/emulator/scope/recording';
import { MANY_EDGES, SCOPE_TICKS_PER_SECOND } from '../../src/preload/protocol';
import { ANSWER, assembled4004, lines, SAYS_OK } from '../machine/kits/programs';
import { scopeOf } from './at-the-scope';
import { atTheWindow } from './at-the-window';
import { atTheWorkbench } from './at-the-workbench';

/** The program is started, and the scope is not yet open. */
function started(machine, source: string) {
  const window = atTheWindow();
  const { control } = window.live;
  const is8080 = machine === 'mod80';
  const image = is8080
    ? assemble({ name: 'test', text: source }, { cpu: '8080' }).image
    : assembled4004(source);
  if (!is8080) control.perform({ type: 'setPower', machine, on: true });
  control.perform({ type: 'loadImage', machine, name: 'test', image });
  if (is8080) control.perform({ type: 'jump', machine, address: 0x100 });
  for (const command of is8080 ? [] : (window.bench.machine(machine).commandsToStart?.(0, image) ?? []))
    control.perform(command);
  return { ...window, ...scopeOf(window), startedAt: window.bench.now };
}

const gapsOf = (times: readonly number[]) => times.slice(1).map((time, at) => time - times[at]);

/** OUT takes 10 states, INR 5 and JMP 10. */
const COUNTS = lines('ORG 100H\nGO: OUT 0FFH| INR A| JMP GO');

test('both processes count the same ticks', () => expect(SCOPE_TICKS_PER_SECOND).toBe(TICKS_PER_SECOND));

describe('a 4004', () => {
  // The writes end with cycles 3, 5 and 39, of 21.6 ticks each: the ISZ runs 16 times, at two cycles.
  const PULSES = lines('NOP| LDM 5| WRR| LDM 0| WRR\nW: ISZ R0,W| LDM 9| WRR\nSTOP: JUN STOP');

  test('has its edges at the ends of the instructions, from before the scope was opened', async () => {
    const { run, open, ask, row, startedAt, shown } = started('sim4-01', PULSES);
    run(0.001);
    await open('sim4-01');
    await ask({ type: 'zoomScope', factor: 0.001, about: null });
    expect(shown()).toEqual(['ROM 0 out']);
    expect(row('ROM 0 out').times.slice(1)).toEqual([65, 108, 843].map((ticks) => startedAt + ticks));
    expect(row('ROM 0 out').values).toEqual([0, 5, 0, 9]);
  });

  test('goes back to each edge in any order, and keeps the picture until the future is dropped', async () => {
    const { run, open, ask, edges, goTo, live } = started('sim4-02', PULSES);
    run(0.001);
    await open('sim4-02');
    await ask({ type: 'zoomScope', factor: 0.001, about: null });
    const before = edges('ROM 0 out');
    for (const [edge, address] of [
      [1, 4],
      [2, 8],
      [0, 2],
    ]) {
      expect(await goTo('ROM 0 out', before[edge])).toContain(`WRR at 000${address}H`);
      expect([live.debug.machineName, live.debug.processor.pc]).toEqual(['sim4-02', address]);
      expect(edges('ROM 0 out')).toEqual(before);
    }
    await ask({ type: 'setRegister', machine: 'sim4-02', name: 'PC', value: 9 });
    await ask({ type: 'resume' });
    run(0.001);
    expect(edges('ROM 0 out')).toEqual([]);
  });

  test('sends what the paper shows', async () => {
    const { run, open, text, bench } = started('sim4-01', SAYS_OK);
    run(1);
    await open('sim4-01');
    expect(text('Serial out')).toBe('OK');
    expect(bench.teletype.paper.text().trimEnd()).toMatch(/OK$/);
  });

  test('hears a key, which no instruction made, and the scope does not change the run', async () => {
    const [watched, alone] = [started('sim4-02', ANSWER), started('sim4-02', ANSWER)];
    await watched.open('sim4-02');
    for (const { run, ask } of [watched, alone]) {
      run(0.5);
      watched.look();
      await ask({ type: 'type', terminal: 'teletype', text: 'A' });
      run(1);
    }
    expect([watched.text('Serial in'), watched.text('Serial out')]).toEqual(['A', 'B']);
    expect(await watched.goTo('TEST', watched.edges('TEST')[1])).toBe(
      'TEST fell: a device did that, not an instruction.',
    );
    await watched.ask({ type: 'operate', machine: 'sim4-02', action: { type: 'setTest', on: true } });
    await alone.ask({ type: 'operate', machine: 'sim4-02', action: { type: 'setTest', on: true } });
    for (const { run } of [watched, alone]) run(0.01);
    await watched.ask({ type: 'followScope', on: true });
    expect(await watched.goTo('TEST', watched.edges('TEST').at(-1)!)).toContain('the operator');
    expect(watched.bench.save()).toEqual(alone.bench.save());
  });

  test.each(['busicom', 'at4004'])(
    'the %s shows its drum and its ports while it only repeats itself',
    async (machine) => {
      const { run, open, ask, edges, bench } = started(
        machine,
        lines('NOP\nGO: JCN TZ,GO| LDM 2| WRR\nUP: JCN TN,UP| LDM 0| WRR| JUN GO'),
      );
      run(100);
      expect(bench.kit.isIdle).toBe(true);
      await open(machine);
      await ask({ type: 'zoomScope', factor: 0.5, about: null });
      // Half a sector is 1,296 cycles, or 27,993.6 ticks, and a second holds 71.4 of those.
      expect(new Set(gapsOf(edges('TEST')))).toEqual(new Set([27_993, 27_994]));
      expect([71, 72]).toContain(edges('ROM 0 out').length);
    },
  );
});

describe('the 8080', () => {
  test("has its UART's lines drawn as frames, and a BREAK is a framing error", async () => {
    const window = atTheWindow();
    const { open, text, edges, row } = scopeOf(window);
    window.run(3);
    await open('mod80');
    await window.ask({ type: 'type', terminal: 'teletype', text: 'D' });
    window.run(1);
    expect([text('Teletype in'), text('Teletype out')]).toEqual(['D', 'D']);
    // The start bit and the two low bits of 44H, and then one high bit, at 18,181.8 ticks each.
    expect(gapsOf(edges('Teletype in')).slice(0, 2)).toEqual([54_545, 18_182]);
    await window.ask({ type: 'break', terminal: 'teletype' });
    window.run(0.5);
    expect(row('Teletype in').characters!.at(-1)).toMatchObject({ byte: 0, hasFramingError: true });
  });

  test('shows every turn of a loop that comes back to the same state', async () => {
    const { run, open, ask, edges } = started(
      'mod80',
      lines('ORG 100H\nGO: MVI A,1| OUT 0FFH| MVI A,0| OUT 0FFH| JMP GO'),
    );
    run(0.1);
    await open('mod80');
    await ask({ type: 'zoomScope', factor: 0.0011, about: null });
    await ask({ type: 'panScope', screens: -3 });
    expect(new Set(gapsOf(edges('OUT 0FFH')))).toEqual(new Set([17, 27]));
    expect(edges('OUT 0FFH')).toHaveLength(200);
  });

  test('names the source line of an edge, and refuses one that has left the history', async () => {
    const desk = await atTheWorkbench({
      'main.asm': ' ORG 100H\n MVI A,5\n OUT 0FFH\nGO: INX B\n INX D\n JMP GO\n',
    });
    const { open, goTo, edges } = scopeOf(desk);
    await desk.ask({ type: 'runSource', stopAtStart: false });
    desk.run(0.1);
    await open('mod80');
    const at = edges('OUT 0FFH').at(-1)!;
    expect(await goTo('OUT 0FFH', at)).toBe(
      'OUT 0FFH became 05H: OUT 0FFH at 0102H, main.asm line 3. Stopped just before it.',
    );
    await desk.ask({ type: 'resume' });
    desk.run(200);
    await expect(goTo('OUT 0FFH', at)).rejects.toThrow('no longer in the history');
    expect(desk.live.debug.stop).toBeNull();
  });

  test('toggled flat out, fills neither memory nor the picture', async () => {
    const { run, open, row, live, bench } = started('mod80', COUNTS);
    run(0.5);
    await open('mod80', 500);
    expect(row('OUT 0FFH').values).toContain(MANY_EDGES);
    expect(row('OUT 0FFH').values.length).toBeLessThan(10);
    run(4.5);
    const recorder = new Recorder(live.debug.timeline, 'mod80');
    while (!recorder.advance(0, bench.now));
    expect(recorder.recording!.isOverfull).toBe(true);
    expect(recorder.recording!.edges).toBeLessThanOrEqual(MOST_EDGES);
  });
});
