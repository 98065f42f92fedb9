// The bridge's requests and view fields as they were first released, when there was one computer and "the kit".
// Programs written against them keep working, and this is the only file that knows them.

import {
  type BenchView,
  type ChassisView,
  factsOf,
  type MachineName,
  type MachineViews,
  type Mcs4View,
  type Place,
  type Request,
} from '../../preload/protocol';

import type { Bench } from '../emulator/bench/bench';
import { InputError } from '../formats/input-error';
import { ACTION_FIELDS } from './requests/fields';

const INTELLEC = 'mod80';

type Message = Readonly<Record<string, unknown>>;

/** These named no machine, and were all for the Intellec. */
const FOR_INTELLEC = [
  'startMonitor',
  'loadImage',
  'fitImage',
  'jump',
  'restoreMonitor',
  'fitMonitorDump',
  'loadLibraryTape',
  'loadImageFile',
  'fitImageFile',
];
const PANEL_ACTIONS = ['setSwitch', 'press', 'setDataSwitches', 'stepInstruction', 'fitRam'];

/** These were for the kit on the bench. */
const FOR_KIT = new Map<unknown, Request['type']>([
  ['setKitPower', 'setPower'],
  ['resetKit', 'reset'],
  ['fitKitProgram', 'loadImage'],
  ['openKitProgram', 'runProgramFile'],
  ['fitOwnKitProgram', 'runOwnProgram'],
]);

/** So were these, each with the part that a kit must have for it. */
const KIT_ACTIONS = new Map<unknown, readonly [type: string, part: string]>([
  ['setKitTest', ['setTest', 'TEST switch']],
  ['setKitInput', ['setInput', 'switches on ROM port']],
  ['pressKeypad', ['pressKeypad', 'hexadecimal keypad']],
  ['pressCalculatorKeys', ['pressKeys', "calculator's keys"]],
  ['setCalculatorSwitches', ['setSwitches', "calculator's switches"]],
  ['tearOffCalculatorPaper', ['tearOffPaper', 'paper']],
]);

const NEVER_IN_FACE = ['processor', 'ram', 'paper', 'mp7'];

function isMessage(value: unknown): value is Message {
  return typeof value === 'object' && value !== null;
}

/** Nothing is checked here: what comes out goes to the schema. Throws an InputError if the kit lacks the part. */
export function fromReleased(message: unknown, kit: MachineName): unknown {
  if (!isMessage(message)) return message;
  const { type, processor, board } = message;
  const machineOf = (name: unknown): unknown =>
    name === 'kit' ? kit : name === 'intellec' || name === 'card' ? INTELLEC : name;

  if (PANEL_ACTIONS.some((name) => name === type))
    return { type: 'operate', machine: INTELLEC, action: message };
  if (FOR_INTELLEC.some((name) => name === type)) return { machine: INTELLEC, ...message };
  if (FOR_KIT.has(type)) return { ...message, type: FOR_KIT.get(type), machine: kit };
  const [action, part] = KIT_ACTIONS.get(type) ?? [];
  if (action !== undefined) {
    const port = typeof message.port === 'number' ? ` ${message.port}` : '';
    if (!(action in ACTION_FIELDS[kit]))
      throw new InputError(`the ${factsOf(kit).title} has no ${part}${port}`);
    return { type: 'operate', machine: kit, action: { ...message, type: action } };
  }
  if (type === 'plugTeletype') return { ...message, into: machineOf(message.into) };
  if (type === 'plugSet' || processor !== undefined)
    return { machine: machineOf(processor ?? board), ...message };
  return isMessage(message.place) ? { ...message, place: fromReleasedPlace(message.place) } : message;
}

function fromReleasedPlace(place: Message): Message {
  if (place.in === 'card') return { in: 'socket', machine: INTELLEC, socket: place.socket };
  if (place.in === 'kit') return { in: 'socket', machine: place.board, socket: place.socket };
  return place.in === 'programmer' ? { machine: INTELLEC, ...place } : place;
}

function releasedPlace(place: Place): object {
  if (place.in === 'programmer' && place.machine === INTELLEC) return { in: 'programmer' };
  if (place.in !== 'socket') return place;
  const { machine, socket } = place;
  return machine === INTELLEC ? { in: 'card', socket } : { in: 'kit', board: machine, socket };
}

export function withReleasedFields(view: BenchView, machines: MachineViews, bench: Bench): BenchView {
  const { switches, dataSwitches, lamps, ramKilobytes, instruction } = machines[INTELLEC] as ChassisView;
  const { board } = view.kit;
  const kitView = machines[board] as Mcs4View;
  // A face's kind is its board's name without the model number.
  const face: Record<string, unknown> = { kind: board.replace(/-0\d$/, '') };
  for (const [field, value] of Object.entries(kitView))
    if (!NEVER_IN_FACE.includes(field)) face[field] = value;
  if (factsOf(board).terminals.length > 0) face.hasTeletype = view.cable === board;
  // This runs for every frame, and spreading an object and then adding to it is many times slower than assigning.
  return Object.assign({}, view, {
    lamps,
    ramKilobytes,
    instruction,
    panel: { switches, dataSwitches },
    chips: view.chipBox.map((chip) => Object.assign({}, chip, { place: releasedPlace(chip.place) })),
    kit: Object.assign({ face }, view.kit),
    hint: view.hints[INTELLEC]?.text ?? null,
    kitProcessor: kitView.processor,
    kitRam: kitView.ram,
    calculatorPaper: bench.machines.busicom.board.paper,
    debugger: Object.assign(
      { processor: view.debugger.machine === INTELLEC ? 'intellec' : 'kit' },
      view.debugger,
    ),
  });
}
