import {
  type BusicomAction,
  CALCULATOR_KEYS,
  type CalculatorKey,
  DECIMAL_PLACES,
  ROUNDINGS,
} from '../../../../preload/protocol/machines/busicom';
import { i4004State, RETURN_ADDRESSES_OF_4004 } from '../../cpus/i4004/i4004';
import { KEYS_OPTION, keysIn } from '../../keys-option';
import type { MachineDefinition } from '../../machine';
import { boardState } from '../../mcs4/board';
import { boardMachineState, cyclesOfBoard, MCS4_CLOCK_RATE } from '../../mcs4/board-machine';
import { BUSICOM_RAM_CHIPS, BusicomBoard, busicomWiring } from './board';
import { Busicom } from './busicom';
import { textOf } from './drum-printer';
import { STARTING_SWITCHES, switchesState } from './key-matrix';

/** The signs on the keys and the paper, which `--keys` takes for the keys' names. */
const KEYS_BY_SIGN: Readonly<Partial<Record<string, CalculatorKey>>> = {
  '×': '*',
  '÷': '/',
  '−': '-',
  '√': 'SQRT',
  '◇': '#',
};

function withKeyNames(keys: string): string {
  return [...keys].map((sign) => KEYS_BY_SIGN[sign] ?? sign).join('');
}

export const busicom: MachineDefinition<Busicom, BusicomAction> = {
  clockRate: MCS4_CLOCK_RATE,
  version: 1,
  state: (tools) => {
    const cpu = tools.part(i4004State, RETURN_ADDRESSES_OF_4004);
    return boardMachineState(
      tools,
      boardState(tools, { cpu, ramChips: BUSICOM_RAM_CHIPS, wiring: tools.part(busicomWiring) }),
    );
  },
  actions: ({ z, part }) => ({
    pressKeys: { keys: z.array(z.enum(CALCULATOR_KEYS)) },
    setSwitches: part(switchesState).partial().shape,
    tearOffPaper: {},
  }),
  cyclesIn: cyclesOfBoard,
  create: (context) => new Busicom(context, new BusicomBoard()),
  programs: [
    {
      name: 'printing-calculator',
      description: 'Our own firmware for every key, not the 1971 code. Press 12.3 × 4.56 =.',
      file: 'firmware/busicom/printing-calculator.asm',
      cpu: '4004',
      tape: 'printing-calculator',
      isDelivered: true,
    },
  ],
  commandLine: {
    help: [
      'Prints the paper. Its keys are numbers and',
      '+ - * / = % # SQRT SIGN EX CE C CM RM M+ M- M=+ M=- FEED.',
      'It also takes × ÷ − √ ◇.',
    ],
    options: [
      KEYS_OPTION,
      {
        name: 'decimals',
        value: 'places',
        help: `default ${STARTING_SWITCHES.decimals}`,
        choices: DECIMAL_PLACES.map(String),
      },
      { name: 'rounding', value: 'mode', help: `default ${STARTING_SWITCHES.rounding}`, choices: ROUNDINGS },
    ],
    actionsFor: ({ keys = '', decimals, rounding }) => [
      {
        type: 'setSwitches',
        decimals: DECIMAL_PLACES.find((places) => String(places) === decimals),
        rounding: ROUNDINGS.find((mode) => mode === rounding),
      },
      { type: 'pressKeys', keys: keysIn(withKeyNames(keys), CALCULATOR_KEYS) },
    ],
    endsWhenIdle: true,
    keysWaiting: ({ board }) => board.mechanism.keys.strokesWaiting,
    printed: ({ board }) => ({
      lines: board.paper.map((line) => `${textOf(line)}${line.isRed ? ' (red)' : ''}`),
      clear: { type: 'tearOffPaper' },
    }),
  },
};
