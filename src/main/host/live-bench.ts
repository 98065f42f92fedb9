// A bench that runs by the real clock, with the helpers that work it for the window's user.

import type { Bench } from '../emulator/bench/bench';
import type { BenchState } from '../emulator/bench/bench-state';
import type { Command } from '../emulator/bench/perform';
import { ticksOfMs } from '../emulator/bench/scheduler';
import type { Debugger } from '../emulator/debug/debugger';
import { BenchControl } from './bench-control';
import { BurnAndRun } from './burning/burn-and-run';
import { Burner } from './burning/burner';
import { Guide } from './guide/guide';
import { keepFromFuture, withFutureKept } from './keep-from-future';
import type { Links } from './lines/link';
import { LiveLine } from './lines/live-line';
import type { LiveState } from './live-state';
import { monitorWarnings } from './monitor-warnings';
import { Pacer } from './pacer';
import { Scope } from './scope/scope';
import { Undo } from './undo';
import { Workbench } from './workbench/workbench';

const FRAME_MS = 1000 / 60;
const FRAME_TICKS = ticksOfMs(FRAME_MS);
/** Flat out, a slice is sized to take about this long, however much is watching it. */
const SLICE_MS = 3;
const LONGEST_SLICE_TICKS = ticksOfMs(2_000);
/** Flat out, the lamps see only this many ticks of each slice. */
const SAMPLE_TICKS = 2_003;
const QUIET_BEFORE_SLEEP_MS = 1_000;
const SLEEP_TICKS = ticksOfMs(250);

export class LiveBench {
  readonly control: BenchControl;
  readonly debug: Debugger;
  readonly burner: Burner;
  readonly workbench: Workbench;
  readonly burnAndRun: BurnAndRun;
  readonly scope: Scope;
  readonly guide: Guide;
  readonly undo: Undo;
  readonly line: LiveLine;
  private running = true;
  private readonly pacer = new Pacer();
  private activeAtMs = performance.now();
  private sliceTicks = FRAME_TICKS;

  /** Without `links`, no request can open a port or a socket. */
  constructor(
    readonly bench: Bench,
    links?: Links,
  ) {
    const control = (this.control = new BenchControl(bench, () => {
      this.activeAtMs = performance.now();
      this.pacer.wake();
    }));
    this.debug = control.debug;
    this.burner = new Burner(control);
    this.workbench = new Workbench(control, this.burner);
    this.burnAndRun = new BurnAndRun(control, this.burner, this.workbench);
    this.scope = new Scope(control, this.workbench);
    this.guide = new Guide(control, {
      burner: this.burner,
      workbench: this.workbench,
      burnAndRun: this.burnAndRun,
    });
    this.undo = new Undo(bench, (command) => control.perform(command));
    this.line = new LiveLine(control, links, () => this.burner.isBurning);
    this.debug.timeline.onFutureDropped = (present, past) => this.branchFromPast(present, past);
  }

  /** A command of the user's own. One that loses something is announced, and can be undone. */
  performUndoably(command: Command): void {
    const news = this.undo.record(command);
    if (news !== undefined) this.control.notify('done', news, { canUndo: true });
  }

  /** Calls `onFrame` about sixty times a second, or less often while nothing happens, until `stop`. */
  async run(onFrame: () => void): Promise<void> {
    const { control, debug, workbench, pacer } = this;
    for (let lastFrameMs = 0, lastFrameAt = this.bench.now; this.running;) {
      // With nothing to do, full speed would only spin.
      const isHurried = control.fullSpeed || this.burnAndRun.isHurrying;
      const flatOut =
        debug.stop === null ? isHurried && !this.bench.isWaiting : workbench.isBusy || this.scope.isBusy;
      if (this.line.holdsBench) await pacer.sleepWhileIdle(FRAME_TICKS);
      else if (flatOut) {
        await pacer.flatOut();
        this.runSlice();
      } else if (this.maySleep(isHurried)) this.runSlept(await pacer.sleepWhileIdle(SLEEP_TICKS));
      else {
        await pacer.atRealSpeed(FRAME_TICKS);
        debug.runFor(FRAME_TICKS, { lamps: true });
      }
      this.update();
      // Flat out, every other frame is left out unless the user is waiting for one: drawing costs speed.
      const gapMs = this.activeAtMs > lastFrameMs - FRAME_MS ? FRAME_MS : 2 * FRAME_MS;
      if (flatOut && performance.now() - lastFrameMs < gapMs) continue;
      lastFrameMs = performance.now();
      // What took one frame to run takes no longer to replay, so one checkpoint a frame is enough.
      debug.timeline.leastGapTicks = this.bench.now - lastFrameAt;
      lastFrameAt = this.bench.now;
      onFrame();
    }
  }

  /** Lets the helpers see what the bench has done, and act on it. */
  update(): void {
    const { bench, control, debug } = this;
    this.line.update();
    if (debug.stop === null && debug.timeline.present === null) {
      if (control.fullSpeed && bench.chips.isErasing) control.perform({ type: 'finishErasing' });
      this.burner.update();
      this.guide.update();
      for (const warning of monitorWarnings(bench)) control.notify('error', warning);
    }
    this.workbench.update();
    this.scope.update();
    this.burner.followProgram();
  }

  stop(): void {
    this.running = false;
  }

  /** History is not saved, so a bench that has been wound back is saved with the chips and tapes of its future. */
  save(): LiveState {
    const { present } = this.debug.timeline;
    const bench = this.burner.withJobStopped(this.bench.save());
    return {
      bench: present ? withFutureKept(this.burner.withJobStopped(present.state), bench) : bench,
      fullSpeed: this.control.fullSpeed,
      isStopped: this.debug.stop !== null,
      workbench: this.workbench.save(),
    };
  }

  /** History starts again. */
  restore({ bench, fullSpeed, isStopped, workbench }: LiveState): void {
    this.burner.forgetJob();
    this.burnAndRun.startOver();
    this.guide.leave();
    this.bench.restore(bench);
    this.line.startOver();
    this.debug.timeline.forget();
    this.undo.startOver();
    this.scope.startOver();
    this.burner.noteSets();
    this.control.fullSpeed = fullSpeed;
    this.workbench.restore(workbench);
    this.debug.resume();
    if (isStopped) this.debug.pause();
  }

  private branchFromPast(present: BenchState, past: BenchState): void {
    // What a job has borrowed is the user's, and the tape that it reads is not.
    const [future, then] = [present, past].map((state) => this.burner.withJobStopped(state));
    const { commands, news } = keepFromFuture(future, then, this.bench);
    this.undo.forgetFuture();
    for (const command of commands) this.debug.timeline.perform(command);
    if (news !== undefined) this.control.notify('done', news);
    this.line.branchFromPast();
    this.burner.dropJobWithFuture();
  }

  /** At real speed a program that counts while it waits may be showing something on the address lamps. */
  private maySleep(isHurried: boolean): boolean {
    const { bench, debug } = this;
    if (debug.stop === null && (!(isHurried ? bench.isWaiting : bench.isIdle) || debug.timeline.isReplaying))
      this.activeAtMs = performance.now();
    return performance.now() - this.activeAtMs > QUIET_BEFORE_SLEEP_MS;
  }

  /** The lamps see all of an idle loop for nothing, and only a sample of a loop that counts. */
  private runSlept(ticks: number): void {
    const unseenTicks = this.bench.isIdle ? 0 : Math.max(0, ticks - SAMPLE_TICKS);
    if (unseenTicks > 0) this.debug.runFor(unseenTicks);
    this.debug.runFor(ticks - unseenTicks, { lamps: true });
  }

  private runSlice(): void {
    if (this.debug.stop !== null) return;
    const startMs = performance.now();
    this.debug.runFor(Math.min(this.sliceTicks, this.line.longestSliceTicks));
    const scale = performance.now() - startMs < SLICE_MS ? 1.3 : 0.7;
    this.sliceTicks = Math.round(
      Math.min(LONGEST_SLICE_TICKS, Math.max(SAMPLE_TICKS, scale * this.sliceTicks)),
    );
    this.debug.runFor(SAMPLE_TICKS, { lamps: true });
  }
}
