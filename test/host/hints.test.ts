// Never a dead end: each hint names the cause, and its button mends it.

import { describe, expect, test } from 'vitest';
import { PROGRAMMER } from '../../src/preload/protocol';
import { atTheWindow } from './at-the-window';
import { atTheWorkbench } from './at-the-workbench';

const TWO_PAGES = ' NOP\n JUN 100H\n ORG 100H\n FIM P0,0\n SRC P0\n LDM 5\n WRR\n CLB\n JUN $\n';

/** Presses each hint's button until there is none, and gives what they said. */
async function follow({ ask, view, run, runUntil, live }: ReturnType<typeof atTheWindow>, machine: string) {
  const said: string[] = [];
  for (let hint; (hint = view().hints[machine]) && said.length < 5;) {
    said.push(`${hint.text} [${hint.remedy.label}]`);
    await ask(hint.remedy.request);
    runUntil(() => !live.burner.isBurning);
    run(0.1);
  }
  return said;
}

const saying = (...parts: string[]) => parts.map((part) => expect.stringContaining(part));

describe('the Intellec', () => {
  const set = (name: string, on = true) => ({ type: 'setSwitch', name, on });
  const tape = { name: 'tape', frames: new Uint8Array(9) };

  test.each<[string, object[]]>([
    ['switched off', [set('POWER', false)]],
    ['C3 00 38', [set('POWER', false), set('POWER')]],
    ['WAIT is on', [set('WAIT')]],
    ['MEM ACCESS is holding', [set('MEM ACCESS')]],
    ['I/O ACCESS is holding', [set('WAIT'), set('I/O ACCESS')]],
    ['SENSE is on', [set('SENSE')]],
    ['in LOCAL', [{ type: 'setTeletypeMode', mode: 'LOCAL' }]],
    ['teletype is off', [{ type: 'setTeletypeMode', mode: 'OFF' }]],
    ['plugged into the SIM4-02', [{ type: 'setPower', machine: 'sim4-02', on: true }]],
    ['debugger has stopped', [{ type: 'pause' }]],
    ['PROM of the monitor is missing', [{ type: 'moveChip', id: 1, place: { in: 'drawer' } }]],
    [
      'reader is at STOP',
      [
        { type: 'setReaderLever', lever: 'STOP' },
        { type: 'mountTape', reader: 'teletype', tape },
      ],
    ],
    ['PRGM PROM PWR is off', [{ type: 'addChip', place: PROGRAMMER }]],
  ])('says "%s", and answers again once that is mended', async (words, requests) => {
    const window = atTheWindow();
    const { ask, run, view, bench } = window;
    expect(view().hint).toBeNull();
    for (const request of requests) await ask(request);
    run(0.1);
    expect(view().hint).toContain(words);
    expect(await follow(window, 'mod80')).toEqual(
      saying(words, ...(words.startsWith('I/O') ? ['WAIT is on'] : [])),
    );
    await ask({ type: 'paste', terminal: 'teletype', text: '\rH1,2\r' });
    run(12);
    expect(bench.teletype.paper.text()).toContain('0003 FFFF');
  });

  test('says that P found the socket empty, until there is a chip or half a minute has passed', async () => {
    const window = atTheWindow();
    const { ask, run, view } = window;
    const burn = async () => {
      await ask({ type: 'paste', terminal: 'teletype', text: 'P100,101,0\r' });
      run(4);
      expect(view().hint).toContain('socket is empty');
    };
    await burn();
    run(30);
    expect(view().hint).toBeNull();
    await burn();
    expect(await follow(window, 'mod80')).toEqual(saying('[Put in a blank chip]', 'PWR is off'));
  });

  test('starts afresh, with its data, when the RAM that holds its stack is taken out', async () => {
    const { ask, run, bench } = atTheWindow();
    await ask({ type: 'paste', terminal: 'teletype', text: 'F100,1F00,55\r' });
    run(3);
    await ask({ type: 'fitRam', kilobytes: 8 });
    await ask({ type: 'paste', terminal: 'teletype', text: 'D100,102\r' });
    run(10);
    expect(bench.teletype.paper.text()).toMatch(/MONITOR\n\.D100,102\n0100 55 55 55\n\.$/);
  });
});

describe('a kit', () => {
  const port = ({ bench }: ReturnType<typeof atTheWindow>) => (
    bench.catchUp(),
    bench.machines['sim4-02'].board.outputs[0]
  );

  test('with empty sockets is offered one of our programs, or the source that is being written', async () => {
    expect(await follow(atTheWindow(), 'sim4-02')).toEqual(
      saying('are empty, so it has nothing to run. [Run our chaser]'),
    );
    const desk = await atTheWorkbench({ 'two.asm': TWO_PAGES });
    expect([await follow(desk, 'sim4-02'), port(desk)]).toEqual([saying('[Burn two.asm for it]'), 5]);
  });

  test('that lacks a chip of its set, is off, and has no teletype is led through each', async () => {
    const desk = await atTheWorkbench({ 'two.asm': TWO_PAGES });
    await desk.burn();
    await desk.ask({
      type: 'moveChip',
      id: desk.drawer()[0].id,
      place: { in: 'socket', machine: 'sim4-02', socket: 0 },
    });
    await desk.ask({ type: 'setTeletypeMode', mode: 'LOCAL' });
    expect(await follow(desk, 'sim4-02')).toEqual(
      saying('socket 1, which is empty. [Plug in two]', 'switched off', 'in LOCAL'),
    );
    await desk.ask({ type: 'plugTeletype', into: 'mod80' });
    expect([await follow(desk, 'sim4-02'), port(desk)]).toEqual([saying('plugged into the Intellec'), 5]);
  });

  test('with chips of the other polarity gets inverted copies, and the first go to the drawer', async () => {
    const desk = await atTheWorkbench({ 'two.asm': TWO_PAGES });
    await expect(desk.ask({ type: 'burnInvertedCopies', machine: 'sim4-02' })).rejects.toThrow(
      'no chip in the SIM4-02',
    );
    await desk.ask({ type: 'plugSet', id: await desk.burn('4289'), machine: 'sim4-02' });
    expect(await follow(desk, 'sim4-02')).toEqual(saying('wrong polarity'));
    expect([port(desk), desk.drawer().map(({ label }) => label)]).toEqual([5, ['two-0', 'two-1']]);
  });
});
