// Makes each message to the window from what has changed since the last.

import { isDeepStrictEqual } from 'node:util';
import { type Frame, MACHINE_NAMES, type MachineViews } from '../../../preload/protocol';
import type { LiveBench } from '../live-bench';
import { withReleasedFields } from '../released-names';
import { PaperFeed } from './paper-feed';
import { benchView } from './view';

/** A new one knows that its window has been shown nothing. */
export class FrameMaker {
  private shown: object | null = null;
  private shownMachines: MachineViews = {};
  private readonly teletype: PaperFeed;
  private readonly crt: PaperFeed;

  constructor(private readonly live: LiveBench) {
    this.teletype = new PaperFeed(live.bench.teletype.paper);
    this.crt = new PaperFeed(live.bench.crt.paper);
  }

  /** Undefined if nothing has changed. */
  next(machineViews: MachineViews): Frame | undefined {
    const { live, shown, shownMachines } = this;
    const whole = withReleasedFields(benchView(live), machineViews, live.bench);
    const view = changedFields(whole, shown ?? {});
    const machines = MACHINE_NAMES.flatMap((name) => {
      const changes = changedFields(machineViews[name] ?? {}, shownMachines[name] ?? {});
      return changes ? [[name, changes] as const] : [];
    });
    this.shown = whole;
    this.shownMachines = { ...shownMachines, ...machineViews };
    const paper = { teletype: this.teletype.next(), crt: this.crt.next() };
    return view || machines.length > 0 || paper.teletype || paper.crt
      ? { isWhole: shown === null, view: view ?? {}, machines: Object.fromEntries(machines), paper }
      : undefined;
  }
}

function changedFields(now: object, before: object): object | undefined {
  const changes = Object.entries(now).filter(
    ([field, value]) => !isDeepStrictEqual(value, (before as Record<string, unknown>)[field]),
  );
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}
