// The pins of any eight-bit machine, for the scope. They can change at an IN, at an OUT, and when a timer fires.

import { UNKNOWN_LEVEL } from '../../../preload/protocol';
import { hexNumber } from '../../formats/hex-digits';
import type { Uart } from '../chips/uart';
import type { Pin, Pins } from '../scope/pins';
import type { CpuRunner } from './cpu-runner';

export interface WiredPorts {
  /** By the name of the line. */
  readonly uarts: Readonly<Record<string, Uart>>;
  /** A port with no `latch` shows what was last written to it. */
  readonly outputs: readonly {
    readonly port: number;
    readonly note?: string;
    readonly latch?: () => number;
  }[];
  readonly inputs: readonly { readonly port: number; readonly note?: string }[];
  readonly others?: readonly Pin[];
}

export function busPins(runner: CpuRunner, { uarts, outputs, inputs, others = [] }: WiredPorts): Pins {
  const { scheduler } = runner.clock;
  const written = new Map<number, number>();
  return {
    list: [
      ...Object.entries(uarts).flatMap(([line, uart]): Pin[] => [
        { name: `${line} out`, bits: 1, baud: uart.baud, frame: () => uart.frameGoingOut },
        { name: `${line} in`, bits: 1, baud: uart.baud, frame: () => uart.frameComingIn },
      ]),
      ...others,
      ...outputs.map(({ port, note, latch }) => ({
        name: `OUT ${hexNumber(port)}`,
        note,
        bits: 8,
        read: latch ?? ((): number => written.get(port) ?? UNKNOWN_LEVEL),
      })),
      ...inputs.map(({ port, note }) => ({
        name: `IN ${hexNumber(port)}`,
        note,
        bits: 8,
        read: () => runner.wiring.peekPort(port),
      })),
    ],
    attach(probe) {
      written.clear();
      scheduler.afterTimer = probe && (() => probe(scheduler.now, 'device'));
      runner.portWatcher =
        probe &&
        ((isByHand, output) => {
          if (output) written.set(output.port, output.data);
          probe(runner.time, isByHand ? 'operator' : 'instruction');
        });
    },
    settle: () => scheduler.now,
  };
}
