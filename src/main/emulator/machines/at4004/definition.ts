import { type At4004Action, KEYPAD_KEYS } from '../../../../preload/protocol/machines/at4004';
import { KEYS_OPTION, keysIn } from '../../keys-option';
import type { MachineDefinition } from '../../machine';
import { boardMachineState, cyclesOfBoard, MCS4_CLOCK_RATE } from '../../mcs4/board-machine';
import { At4004 } from './at4004';
import { At4004Board, at4004BoardState } from './board';
import { at4004Program } from './key-in';

const LAMP_NAMES = ['OUT0', 'OUT1', 'OUT2', 'OUT3'];

export const at4004: MachineDefinition<At4004, At4004Action> = {
  clockRate: MCS4_CLOCK_RATE,
  version: 1,
  state: (tools) => boardMachineState(tools, tools.part(at4004BoardState)),
  actions: ({ z, nibble }) => ({
    pressKeypad: { keys: z.array(z.enum(KEYPAD_KEYS)) },
    setInput: { port: nibble, value: nibble },
  }),
  cyclesIn: cyclesOfBoard,
  create: (context) => new At4004(context, new At4004Board()),
  programs: [
    {
      name: 'message',
      description: 'Two rows of text on the display. Start it with 2ND E.',
      file: 'kits/message.asm',
      cpu: '4004',
    },
  ],
  keyIn: at4004Program,
  commandLine: {
    help: ['Prints the display and the lamps when it ends. Its keys are', '0 to F, 2ND, GTO, BST and SST.'],
    options: [KEYS_OPTION],
    takesStartAddress: true,
    actionsFor: ({ keys = '' }) => [{ type: 'pressKeypad', keys: keysIn(keys, KEYPAD_KEYS) }],
    keysWaiting: ({ board }) => board.mechanism.keys.strokesWaiting,
    report: ({ board }) => [
      ...board.display.map((row) => row.join('')),
      LAMP_NAMES.map((name, bit) => `${name}=${(board.lamps >> bit) & 1}`).join(' '),
    ],
  },
};
