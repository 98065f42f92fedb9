import { MP7_SWITCHES, type Sim4Action, type Sim4Model } from '../../../../preload/protocol/machines/sim4';
import { programmerState } from '../../chips/programmer';
import { i4004State, RETURN_ADDRESSES_OF_4004 } from '../../cpus/i4004/i4004';
import type { MachineDefinition, OwnProgramFacts } from '../../machine';
import { boardState } from '../../mcs4/board';
import { cyclesOfBoard, MCS4_CLOCK_RATE } from '../../mcs4/board-machine';
import { CHASER } from '../../mcs4/own-programs';
import { serialBoardMachineState } from '../../mcs4/serial-board-machine';
import { cautionOnCounting, cautionOnLength, cautionOnLowerCase } from '../../mcs4/tape-cautions';
import { FITTINGS, Sim4Board, sim4Wiring } from './board';
import { Sim4 } from './sim4';

const PROGRAMS: readonly OwnProgramFacts[] = [
  CHASER,
  {
    name: 'calculator',
    description: 'Type 12+34= on the teletype. It does + - * / on numbers of up to 16 digits.',
    file: 'kits/calculator.asm',
    cpu: '4004',
  },
  {
    name: 'assembler',
    description: 'Give it 4004 source twice, ending in $. It lists it, and then punches a BNPF tape.',
    file: 'firmware/sim4/assembler/assembler.asm',
    cpu: '4004',
    tape: 'sim4-assembler',
    cautionOn: cautionOnLowerCase,
  },
  {
    name: 'programmer',
    description: 'With the MP7-03 card: P000255 burns a BNPF tape into a 1702A, and L000255 lists the chip.',
    file: 'firmware/sim4/programmer/programmer.asm',
    cpu: '4004',
    tape: 'sim4-programmer',
    cautionOn: cautionOnCounting,
    actions: [{ type: 'attachMp7', on: true }],
  },
];

/** Too large for the SIM4-01's four sockets. */
const SIM4_02_PROGRAMS: readonly OwnProgramFacts[] = [
  {
    name: 'simulator',
    description: 'Loads, traces and punches a 4004 program that it keeps in RAM. Type =5-6 and RETURN.',
    file: 'firmware/sim4/simulator/simulator.asm',
    cpu: '4004',
    tape: 'sim4-simulator',
    cautionOn: cautionOnLength,
  },
];

const HELP = [
  'The teletype is on stdin and stdout, as for `intellec run`,',
  'with the actions ~tape, ~punch, ~reset, ~break, ~quit and, with --mp7, ~prom.',
];

const MP7_OPTION = {
  name: 'mp7',
  value: 'file',
  help: 'attach the MP7-03 programmer, with this 1702A in it: blank if absent, saved as it changes',
};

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
      return serialBoardMachineState(tools, board).extend({
        programmer: part(programmerState).default(null),
      });
    },
    actions: ({ z, flag, nibble }) => ({
      setTest: { on: flag },
      setInput: { port: nibble, value: nibble },
      attachMp7: { on: flag },
      setMp7Switch: { name: z.enum(MP7_SWITCHES), on: flag },
    }),
    cyclesIn: cyclesOfBoard,
    create: (context) => new Sim4(context, new Sim4Board(model)),
    programs: model === 'sim4-02' ? [...PROGRAMS, ...SIM4_02_PROGRAMS] : PROGRAMS,
    commandLine: { help: HELP, options: [MP7_OPTION], programmerOption: MP7_OPTION.name },
  };
}
