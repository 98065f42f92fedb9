// What a program written against the first release sees. Its requests each have a check in test/host/requests.

import { expect, test } from 'vitest';
import { InputError } from '../../src/main/formats/input-error';
import { MalformedRequest, parseRequest } from '../../src/main/host/requests/table';
import { FrameMaker } from '../../src/main/host/view/frame';
import { machineViews } from '../../src/main/host/view/view';
import { atTheWindow } from './at-the-window';

const SECTIONS =
  `panel lamps ramKilobytes fullSpeed teletype keysWaiting readers punches shelf library chips kit
  kitProcessor kitRam calculatorPaper erasingSeconds burnedShare instruction burn source assembly debugger inspection
  console guide hint notice`.split(/\s+/);

function listening() {
  const window = atTheWindow();
  const frames = new FrameMaker(window.live);
  return { ...window, next: () => frames.next(machineViews(window.live.control)) };
}

test('the first frame has every section, and a later one only those that have changed', async () => {
  const { ask, next } = listening();
  const { isWhole, view } = next();
  expect([isWhole, SECTIONS.filter((section) => view[section] === undefined)]).toEqual([true, []]);
  expect([view.lamps.length, view.ramKilobytes, view.panel.switches.POWER]).toEqual([48, 16, true]);
  next();
  await ask({ type: 'setDataSwitches', value: 5 });
  const later = next();
  expect(later.view).toEqual({ panel: { switches: view.panel.switches, dataSwitches: 5 } });
  expect(later.machines).toEqual({ mod80: { dataSwitches: 5 } });
});

test.each([
  { in: 'programmer' },
  { in: 'card', socket: 3 },
  { in: 'kit', board: 'busicom', socket: 4 },
  { in: 'drawer' },
  { in: 'eraser' },
])('a chip that is put in $in is shown there', async (place) => {
  const { ask, view } = atTheWindow();
  await ask({ type: 'addChip', place });
  expect(view().chips.at(-1).place).toEqual(place);
});

const BLANK_ROW = Array(16).fill(' ');

test.each([
  [
    'sim4-01',
    4,
    {
      kind: 'sim4',
      romInputs: [0, 0, 0, 0],
      romOutputs: [0, 0, 0, 0],
      ramOutputs: [0, 0, 0, 0],
      testSwitch: false,
      hasTeletype: false,
    },
  ],
  [
    'at4004',
    20,
    {
      kind: 'at4004',
      display: [BLANK_ROW, BLANK_ROW],
      lamps: 0,
      buttons: 0,
      isRunning: false,
      isSecond: false,
    },
  ],
  ['busicom', 2, { kind: 'busicom', lamps: 0, switches: { decimals: 8, rounding: 'float' } }],
])('the face of the %s', async (board, ramChips, face) => {
  const { ask, view } = atTheWindow();
  await ask({ type: 'chooseKit', board });
  expect(view().kit).toEqual({ board, isPowered: false, diagnosis: null, programs: expect.any(Array), face });
  expect([view().kitRam.length, view().kitProcessor.accumulator]).toEqual([ramChips, 0]);
});

test('"the kit" is whichever is on the bench, for the debugger too', async () => {
  const { ask, view, live } = atTheWindow();
  expect(view().debugger.processor).toBe('intellec');
  await ask({ type: 'chooseProcessor', processor: 'kit' });
  await ask({ type: 'addWatch', on: 'output', from: '2', to: '', condition: '', passes: 0 });
  await ask({ type: 'chooseKit', board: 'sim4-01' });
  expect([view().debugger.watches.length, live.debug.target.breakpoints.length]).toEqual([1, 1]);
  await ask({ type: 'setKitPower', on: true });
  await ask({ type: 'setRegister', processor: 'kit', name: 'A', value: 7 });
  expect([view().debugger.processor, view().kit.face.hasTeletype]).toEqual(['kit', true]);
  expect(live.debug.processor.registers()).toContainEqual({ name: 'A', bits: 4, value: 7 });
});

test.each([
  ['at4004', { type: 'setKitTest', on: true }, 'the AT4004 has no TEST switch'],
  ['at4004', { type: 'plugTeletype', into: 'kit' }, 'the AT4004 has no line for a teletype'],
  ['at4004', { type: 'setKitInput', port: 1, value: 1 }, 'the AT4004 has no switches on ROM port 1'],
  ['busicom', { type: 'setKitInput', port: 1, value: 1 }, 'the Busicom 141-PF has no switches on ROM port 1'],
  ['busicom', { type: 'pressCalculatorKeys', keys: [] }, 'the Busicom 141-PF is switched off'],
  ['sim4-02', { type: 'pressKeypad', keys: [] }, 'the SIM4-02 has no hexadecimal keypad'],
  ['sim4-02', { type: 'tearOffCalculatorPaper' }, 'the SIM4-02 has no paper'],
  ['sim4-02', { type: 'plugTeletype', into: 'kit' }, 'the SIM4-02 is switched off'],
])('the %s refuses %j', async (board, request, message) => {
  const { ask } = atTheWindow();
  await ask({ type: 'chooseKit', board });
  await expect(async () => ask(request)).rejects.toThrow(new InputError(message));
});

test.each([
  null,
  'press',
  { type: 'constructor' },
  { type: 'press', name: 'POWER' },
  { type: 'setKitPower' },
  { type: 'moveChip', id: 1, place: { in: 'kit' } },
])('%j is still no request', (message) =>
  expect(() => parseRequest(message, atTheWindow().bench)).toThrow(MalformedRequest),
);
