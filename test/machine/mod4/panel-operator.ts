// An operator at an Intellec 4's panel, with a program of the test's own in its RAM.

import { ticksOfCycles } from '../../../src/main/emulator/bench/clock';
import { MCS4_CLOCK_RATE } from '../../../src/main/emulator/mcs4/board-machine';
import { operate } from '../../../src/preload/protocol';
import { assembled4004, lines } from '../kits/programs';
import { Operator } from '../operator';

export class PanelOperator extends Operator {
  override patienceSeconds = 300;

  /** The program, whose instructions have | between them, is started from RAM. */
  constructor(
    source: string,
    readonly model: 'mod4' | 'mod40' = 'mod4',
  ) {
    super({ cold: true });
    this.perform({ type: 'startMonitor', machine: model });
    this.perform({ type: 'loadImage', machine: model, name: 'test', image: assembled4004(lines(source)) });
    this.press('RAM');
  }

  get machine() {
    return this.bench.machines[this.model];
  }

  get board() {
    this.bench.catchUp();
    return this.machine.board;
  }

  act(action: object) {
    this.bench.perform(operate(this.model, action));
  }

  override set(name: string, on = true) {
    this.act({ type: 'setSwitch', name, on });
  }

  override press(name: string) {
    this.act({ type: 'press', name });
  }

  override setSwitches(value: number) {
    this.act({ type: 'setDataSwitches', value });
  }

  searchFor(address: number, passes = 0) {
    this.set('RUN', false);
    this.act({ type: 'setPasses', value: passes });
    this.setSwitches(address);
    this.press('LOAD');
  }

  runCycles(cycles: number) {
    this.bench.runFor(ticksOfCycles(MCS4_CLOCK_RATE, cycles));
  }

  runOut() {
    return this.runUntil(() => this.bench.isIdle);
  }

  /** Each group of lamps as the number that those at least half lit make. */
  override lamps() {
    this.bench.catchUp();
    const value = (row: readonly number[]) => row.reduce((sum, share) => 2 * sum + Number(share >= 0.5), 0);
    return Object.fromEntries(
      Object.entries(this.machine.view(false).lamps).map(([name, row]) => [name, value(row)]),
    );
  }
}
