import { HOMEBREW_CPUS, type HomebrewAction } from '../../../../preload/protocol/machines/homebrew';
import { i4004State, RETURN_ADDRESSES_OF_4004 } from '../../cpus/i4004/i4004';
import { i4040State, RETURN_ADDRESSES_OF_4040 } from '../../cpus/i4004/i4040';
import type { MachineDefinition, OptionValues } from '../../machine';
import { boardState } from '../../mcs4/board';
import { cyclesOfBoard, MCS4_CLOCK_RATE } from '../../mcs4/board-machine';
import { CHASER, GREETING } from '../../mcs4/own-programs';
import { serialBoardMachineState } from '../../mcs4/serial-board-machine';
import { HOMEBREW_RAM_CHIPS, HomebrewBoard, homebrewWiring } from './board';
import { Homebrew } from './homebrew';
import { pinNamed, serialPinSchema } from './serial-pins';

const PORT_AND_BIT = 'with a port N from 0 to 15 and a bit B from 0 to 3; a leading / inverts it.';

function fittingsFor(values: OptionValues): HomebrewAction[] {
  const cpu = HOMEBREW_CPUS.find((name) => name === values.cpu);
  const input = pinNamed(values['serial-in'] ?? '', 'input');
  const output = pinNamed(values['serial-out'] ?? '', 'output');
  return [
    ...(cpu ? [{ type: 'fitCpu', cpu } as const] : []),
    ...(input ? [{ type: 'setSerialIn', pin: input } as const] : []),
    ...(output ? [{ type: 'setSerialOut', pin: output } as const] : []),
  ];
}

export const homebrew: MachineDefinition<Homebrew, HomebrewAction> = {
  clockRate: MCS4_CLOCK_RATE,
  version: 1,
  state: (tools) => {
    const { z, part } = tools;
    const cpu = z.union([
      part(i4040State, RETURN_ADDRESSES_OF_4040),
      part(i4004State, RETURN_ADDRESSES_OF_4004),
    ]);
    const board = boardState(tools, {
      cpu,
      ramChips: HOMEBREW_RAM_CHIPS,
      wiring: part(homebrewWiring),
    }).refine(
      (state) => 'halted' in state.cpu === (state.wiring.cpu === '4040'),
      'its registers are those of another CPU',
    );
    return serialBoardMachineState(tools, board);
  },
  actions: ({ z, flag, nibble }) => ({
    fitCpu: { cpu: z.enum(HOMEBREW_CPUS) },
    setSerialIn: { pin: serialPinSchema(z, 'input') },
    setSerialOut: { pin: serialPinSchema(z, 'output') },
    setTest: { on: flag },
    setInput: { port: nibble, value: nibble },
  }),
  cyclesIn: cyclesOfBoard,
  create: (context) => new Homebrew(context, new HomebrewBoard()),
  programs: [CHASER, GREETING],
  commandLine: {
    help: [
      'The terminal is on stdin and stdout. --prom also takes',
      'one larger EPROM. A mark is 0 coming in and 1 going out.',
    ],
    options: [
      { name: 'cpu', value: 'cpu', help: 'default 4004', choices: HOMEBREW_CPUS },
      {
        name: 'serial-in',
        value: 'pin',
        help: 'test (the default) or romN.B; a leading / inverts',
        whyInvalid: (text) => (pinNamed(text, 'input') ? undefined : `It is test or romN.B, ${PORT_AND_BIT}`),
      },
      {
        name: 'serial-out',
        value: 'pin',
        help: 'ramN.B or romN.B; default ram0.0; a leading / inverts',
        whyInvalid: (text) =>
          pinNamed(text, 'output') ? undefined : `It is ramN.B or romN.B, ${PORT_AND_BIT}`,
      },
    ],
    fittingsFor,
  },
};
