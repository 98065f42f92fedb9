import { type ChassisAction, RAM_KILOBYTES } from '../../../../preload/protocol';
import { chassisActions, chassisState } from '../../chassis/chassis';
import { I8080_CARD } from '../../cpus/i8080/card';
import type { MachineDefinition } from '../../machine';
import { Mod80 } from './mod80';

export const mod80: MachineDefinition<Mod80, ChassisAction> = {
  clockRate: { cycles: 2, microseconds: 1 },
  version: 1,
  state: chassisState(I8080_CARD),
  actions: chassisActions,
  cyclesIn: ({ cpu }) => cpu.states,
  create: (context) => new Mod80(context),
  monitorFile: 'firmware/monitor/monitor.asm',
  commandLine: {
    options: [
      {
        name: 'ram',
        value: 'kilobytes',
        help: 'RAM fitted',
        choices: RAM_KILOBYTES.map(String),
        default: '16',
      },
    ],
    fittingsFor: ({ ram }) =>
      RAM_KILOBYTES.filter((kilobytes) => String(kilobytes) === ram).map((kilobytes) => ({
        type: 'fitRam',
        kilobytes,
      })),
    interrupt: {
      takesInstruction: true,
      actionsFor: (instruction) => [
        { type: 'setDataSwitches', value: instruction, mask: 0xff },
        { type: 'press', name: 'INT' },
      ],
    },
    hold: { type: 'setSwitch', name: 'WAIT', on: true },
  },
};
