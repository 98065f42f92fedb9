// Tells whether the program is waiting for a key, by trying out its future on a copy of the machine.
// One status port serves keyboard, printer and readers, so reading it proves nothing: a program may be
// checking for BREAK, or timing out a tape. Waiting is doing nothing else but read it, for good.

import { copyState, I8080, type I8080State } from '../cpus/i8080/i8080';
import type { SystemBus } from '../cpus/bus';
import { ticksOfMs } from '../bench/scheduler';
import { IdleLoopFinder, type TrialPorts } from './idle-loop';
import { LAMP_PORT } from '../chassis/io-boards';

/** A loop that counts while it waits, say to seed a game, never repeats itself: this long stands for "for good". */
const HORIZON_TICKS = ticksOfMs(8_000);
/** A program that does more than this between two looks at the keyboard is working, not waiting. */
const MOST_STATES_BETWEEN_POLLS = 250;
const POLLS_TO_SETTLE = 3;

export type Forecast =
  | { readonly kind: 'waitsForKey' }
  /** Halted, stopped, or in a loop that ignores the keyboard: only the operator can change that. */
  | { readonly kind: 'stuck' }
  /** There is no use in asking again sooner than `forTicks`. */
  | { readonly kind: 'busy'; readonly forTicks: number };

export class KeyWaitForecaster {
  private readonly memory = new Uint8Array(0x10000);
  private readonly cpu: I8080;
  private readonly loops: IdleLoopFinder;
  private lastPortRead = -1;
  private disturbed = false;

  constructor(
    private readonly bus: SystemBus,
    ports: TrialPorts,
  ) {
    const copy: SystemBus = {
      memory: this.memory,
      writablePages: bus.writablePages,
      input: (port) => {
        const data = ports.tryInput(port);
        this.disturbed ||= data === null;
        this.lastPortRead = port;
        return data ?? 0;
      },
      output: (port) => {
        this.disturbed ||= port !== LAMP_PORT;
      },
    };
    this.cpu = new I8080(copy);
    this.loops = new IdleLoopFinder(copy, ports);
  }

  /** For a running CPU whose devices are at rest. */
  forecast(start: I8080State, statusPort: number): Forecast {
    const { cpu } = this;
    this.memory.set(this.bus.memory);
    copyState(start, cpu);
    this.disturbed = false;
    for (let polls = 0; cpu.states - start.states < HORIZON_TICKS; polls++) {
      const loop = polls === 0 || polls === POLLS_TO_SETTLE ? this.loops.find(cpu) : null;
      if (loop?.counter === null)
        return { kind: loop.portsRead.includes(statusPort) ? 'waitsForKey' : 'stuck' };
      if (!this.runToPoll(statusPort)) return { kind: 'busy', forTicks: cpu.states - start.states };
    }
    return { kind: 'waitsForKey' };
  }

  private runToPoll(statusPort: number): boolean {
    const { cpu } = this;
    const giveUpAt = cpu.states + MOST_STATES_BETWEEN_POLLS;
    this.lastPortRead = -1;
    while (this.lastPortRead !== statusPort) {
      if (cpu.states >= giveUpAt || cpu.halted || this.disturbed) return false;
      cpu.run(giveUpAt - cpu.states);
    }
    return true;
  }
}
