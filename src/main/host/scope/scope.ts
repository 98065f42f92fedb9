import type { ScopeView } from '../../../preload/protocol';
import type { BenchControl } from '../bench-control';
import type { Workbench } from '../workbench/workbench';

export class Scope {
  isOpen = false;

  constructor(
    readonly control: BenchControl,
    readonly workbench: Workbench,
  ) {}

  get view(): ScopeView | null {
    return null;
  }

  /** It has work to do while the bench is stopped. */
  get isBusy(): boolean {
    return false;
  }

  update(): void {}

  /** For another bench. */
  startOver(): void {}
}
