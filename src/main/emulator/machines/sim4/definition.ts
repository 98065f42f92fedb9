import type { Sim4Action, Sim4Model } from '../../../../preload/protocol/machines/sim4';
import { i4004State, RETURN_ADDRESSES_OF_4004 } from '../../cpus/i4004/i4004';
import type { MachineDefinition, OwnProgramFacts } from '../../machine';
import { boardState } from '../../mcs4/board';
import { boardMachineState, cyclesOfBoard, MCS4_CLOCK_RATE } from '../../mcs4/board-machine';
import { serialPortState } from '../../running/serial-port';
import { FITTINGS, Sim4Board, sim4Wiring } from './board';
import { Sim4 } from './sim4';

const PROGRAMS: readonly OwnProgramFacts[] = [
  {
    name: 'chaser',
    description: 'A light runs along the lamps of ROM ports 0 to 3. TEST holds it.',
    file: 'kits/chaser.asm',
    cpu: '4004',
  },
  {
    name: 'calculator',
    description: 'Type 12+34= on the teletype. It does + - * / on numbers of up to 16 digits.',
    file: 'kits/calculator.asm',
    cpu: '4004',
  },
];

const HELP = [
  'The teletype is on stdin and stdout, as for `intellec run`,',
  'with the actions ~tape, ~punch, ~reset, ~break and ~quit.',
];

export function sim4(model: Sim4Model): MachineDefinition<Sim4, Sim4Action> {
  const { ramChips, romPorts } = FITTINGS[model];
  return {
    clockRate: MCS4_CLOCK_RATE,
    version: 1,
    state: (tools) => {
      const { part } = tools;
      const board = boardState(tools, {
        cpu: part(i4004State, RETURN_ADDRESSES_OF_4004),
        ramChips,
        wiring: part(sim4Wiring, romPorts),
      });
      return boardMachineState(tools, board).extend({ port: part(serialPortState) });
    },
    actions: ({ flag, nibble }) => ({ setTest: { on: flag }, setInput: { port: nibble, value: nibble } }),
    cyclesIn: cyclesOfBoard,
    create: (context) => new Sim4(context, new Sim4Board(model)),
    programs: PROGRAMS,
    commandLine: { help: HELP },
  };
}
