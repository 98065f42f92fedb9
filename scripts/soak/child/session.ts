// Inside the app under test: plays the user, and records what the window is shown. It is the same with no window.

import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { BenchView, Frame, Request } from '../../../src/preload/protocol';
import { hexOf } from '../journal';
import { filesIn } from '../orders';
import { WORKS } from '../works/index';
import type { Operator } from '../works/work';
import { beginWorking, onBenchRead, orders, record, recordStarving, watchFileCalls } from './recorder';

const POLL_MS = 10;
/** The steps of each life are numbered from a multiple of this, so a later step always has a higher number. */
const STEPS_PER_LIFE = 1_000;

/** The two ways in that a user has. */
export interface AppControls {
  /** Resolves once the frame with the outcome has been sent, and throws if the request is refused. */
  send(request: Request): Promise<void>;
  /** Picks that item of the File menu. */
  saveBenchAs(): void;
}

export class Session {
  /** What the user picks in a dialog. */
  chosenPath = '';
  private view: BenchView | undefined;
  private readonly chipsShown = new Map<number, string>();
  /** Setting up may throw chips away on purpose. Nothing after it does. */
  private isSetUp = false;
  private punchedLength = 0;
  private shelvedCount = 0;

  /** Make it before the app opens its bench. */
  constructor(private readonly controls: AppControls) {
    watchFileCalls();
    recordStarving();
    if (WORKS[orders.work].beginsAtLaunch) onBenchRead(beginWorking);
  }

  /** The first frame sets the user to work. */
  see({ view }: Frame): void {
    const isFirst = this.view === undefined;
    this.view = { ...this.view, ...view } as BenchView;
    if (view.notice?.kind === 'error') record({ is: 'complaint', text: view.notice.text });
    if (this.isSetUp) this.recordFacts(view);
    if (!isFirst) return;
    this.work().catch((error: unknown) => {
      record({ is: 'complaint', text: String(error) });
      process.exit(1);
    });
  }

  private recordFacts({ chipBox = [], punches, shelf }: Frame['view']): void {
    for (const { id, cells } of chipBox) {
      if (this.chipsShown.get(id) !== hexOf(cells)) record({ is: 'chip', id, cells: hexOf(cells) });
      this.chipsShown.set(id, hexOf(cells));
    }
    if (punches && punches.teletype.length > this.punchedLength) {
      const { nearby, nearbyStart, length } = punches.teletype;
      const start = Math.max(nearbyStart, this.punchedLength);
      record({ is: 'punched', start, frames: hexOf(nearby.subarray(start - nearbyStart)) });
      this.punchedLength = length;
    }
    for (const { name, length } of shelf?.slice(this.shelvedCount) ?? [])
      record({ is: 'shelved', name, length });
    this.shelvedCount = shelf?.length ?? this.shelvedCount;
  }

  private async work(): Promise<void> {
    const work = WORKS[orders.work];
    const view = (): BenchView => this.view as BenchView;
    const operator: Operator = {
      ...orders,
      view,
      record,
      saveBenchAs: () => this.controls.saveBenchAs(),
      willChoose: (name) => (this.chosenPath = join(filesIn(orders.folder), name)),
      send: async (...requests) => {
        for (const request of requests) await this.controls.send(request);
      },
      until: async (isMet) => {
        while (!isMet(view())) await setTimeout(POLL_MS);
      },
    };
    if (orders.index === 0) await work.setUp?.(operator);
    this.isSetUp = true;
    this.recordFacts(view());
    await work.resume?.(operator);
    beginWorking();
    for (let step = orders.index * STEPS_PER_LIFE + 1; work.step; step++) {
      await work.step(operator, step);
      await setTimeout(50 + orders.variant);
    }
  }
}
