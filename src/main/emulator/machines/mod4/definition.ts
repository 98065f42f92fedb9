import {
  BANKS,
  MOD4_SPRING_SWITCHES,
  MOD4_SWITCHES,
  type Mod4Action,
  type Mod4Model,
} from '../../../../preload/protocol/machines/mod4';
import { programmerState } from '../../chips/programmer';
import { i4004State, RETURN_ADDRESSES_OF_4004 } from '../../cpus/i4004/i4004';
import { i4040State, RETURN_ADDRESSES_OF_4040 } from '../../cpus/i4004/i4040';
import type { CommandLine, MachineDefinition } from '../../machine';
import { boardState } from '../../mcs4/board';
import { cyclesOfBoard, MCS4_CLOCK_RATE } from '../../mcs4/board-machine';
import { GREETING } from '../../mcs4/own-programs';
import { serialBoardMachineState } from '../../mcs4/serial-board-machine';
import { MOD4_RAM_CHIPS, Mod4Board, mod4Wiring } from './board';
import { Mod4 } from './mod4';

const COMMAND_LINE: CommandLine<Mod4> = {
  options: [
    {
      name: 'bank',
      value: 'bank',
      help: 'the bank to run from; default mon',
      choices: BANKS.map((bank) => bank.toLowerCase()),
      isAction: true,
    },
  ],
  actionsFor: ({ bank }) =>
    BANKS.filter((name) => name.toLowerCase() === bank).map((name) => ({ type: 'press', name })),
};

const INTERRUPT: CommandLine<Mod4>['interrupt'] = {
  takesInstruction: false,
  actionsFor: () => [{ type: 'interrupt' }],
};

export function mod4(model: Mod4Model): MachineDefinition<Mod4, Mod4Action> {
  const has4040 = model === 'mod40';
  return {
    clockRate: MCS4_CLOCK_RATE,
    version: 1,
    state: (tools) => {
      const { part } = tools;
      const cpu = has4040
        ? part(i4040State, RETURN_ADDRESSES_OF_4040)
        : part(i4004State, RETURN_ADDRESSES_OF_4004);
      const board = boardState(tools, { cpu, ramChips: MOD4_RAM_CHIPS, wiring: part(mod4Wiring) });
      return serialBoardMachineState(tools, board).extend({ programmer: part(programmerState) });
    },
    actions: ({ z, flag, nibble, count }) => ({
      setSwitch: { name: z.enum(MOD4_SWITCHES), on: flag },
      press: { name: z.enum(MOD4_SPRING_SWITCHES) },
      setDataSwitches: { value: count.max(0xfff), mask: count.max(0xfff).optional() },
      setPasses: { value: nibble, mask: nibble.optional() },
      interrupt: {},
    }),
    cyclesIn: cyclesOfBoard,
    create: (context) => new Mod4(context, new Mod4Board(model)),
    monitorFile: 'firmware/mod4/monitor.asm',
    programs: [GREETING],
    commandLine: has4040 ? { ...COMMAND_LINE, interrupt: INTERRUPT } : COMMAND_LINE,
  };
}
