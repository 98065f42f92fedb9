// An operator with a 4004 kit on the bench.

import type { MachineName } from '../../../src/preload/protocol';
import { Operator } from '../operator';
import { assembled4004 } from './programs';

export class KitOperator extends Operator {
  override patienceSeconds = 300;

  /** The kit is switched on with that program in it. The Intellec is off, unless it is asked for. */
  constructor(board: MachineName, source?: string, { withIntellec = false } = {}) {
    super({ cold: !withIntellec });
    this.perform({ type: 'chooseKit', board });
    if (source !== undefined) this.fit(source);
    this.perform({ type: 'setKitPower', on: true });
  }

  get kit() {
    return this.bench.kit;
  }

  fit(source: string) {
    this.perform({ type: 'fitKitProgram', name: 'test', image: assembled4004(source) });
  }

  /** Runs until nothing more will happen. */
  runOut() {
    return this.runUntil(() => this.bench.isIdle);
  }

  /** Runs until the line is at rest and the program waits for a key, or never will. */
  override settle() {
    return this.runUntil(() => this.bench.isAtRest && this.bench.forecast().kind !== 'busy');
  }
}
