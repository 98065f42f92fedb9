import type { TinyAction } from '../../../../preload/protocol/machines/tiny';
import type { MachineDefinition } from '../../machine';
import { Tiny, tinyState } from './tiny';

export const tiny: MachineDefinition<Tiny, TinyAction> = {
  // 3.072 MHz, which is faster than the bench's ticks and no multiple of them.
  clockRate: { cycles: 384, microseconds: 125 },
  version: 1,
  state: tinyState,
  actions: ({ byte }) => ({ setSwitches: { value: byte } }),
  cyclesIn: ({ cpu }) => cpu.states,
  create: (context) => new Tiny(context),
  commandLine: {
    help: ['The teletype is on stdin and stdout.'],
    options: [{ name: 'switches', value: 'number', help: 'the eight switches' }],
    actionsFor: ({ switches = '0' }) => [{ type: 'setSwitches', value: Number(switches) & 0xff }],
  },
};
