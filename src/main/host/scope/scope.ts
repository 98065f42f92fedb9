// The scope as the window works it. Closed, it holds no recording and does no work.

import {
  factsOf,
  type MachineName,
  type ScopeCursor,
  type ScopePicture,
  type ScopeView,
} from '../../../preload/protocol';
import { TICKS_PER_SECOND } from '../../emulator/bench/scheduler';
import { definitionOf } from '../../emulator/definitions';
import { Recorder } from '../../emulator/scope/recorder';
import { type Recording, signalsOf } from '../../emulator/scope/recording';
import { InputError, type Warn } from '../../formats/input-error';
import { dumpOf } from './dump';
import { type DebugControl, goToEdge, type SourceDebugger } from './go-to-edge';
import { Rows } from './rows';
import { Sweeper } from './sweeper';
import { Viewport } from './viewport';

const NO_CURSORS: ScopeView['cursors'] = { A: null, B: null };
/** A request that needs the whole picture may keep the window waiting for this long. */
const LONGEST_WAIT_MS = 1_000;

interface Open {
  readonly machine: MachineName;
  /** Of its serial line, when the rows were made. */
  readonly baud: number | undefined;
  readonly sweeper: Sweeper;
  readonly rows: Rows;
  columns: number;
  /** The last that the window was given. */
  picture: ScopePicture | null;
}

export class Scope {
  private open: Open | null = null;
  private viewport: Viewport;
  private readonly rowsOf = new Map<string, Rows>();
  private cursors = NO_CURSORS;
  private edge: (NonNullable<ScopeView['edge']> & { readonly machine: MachineName }) | null = null;
  /** The user waits for this sweep, so it is shown as it grows. */
  private isAwaited = false;
  private isSweepShown = false;

  constructor(
    private readonly control: DebugControl,
    private readonly workbench: SourceDebugger,
  ) {
    this.viewport = new Viewport(control.debug.timeline);
  }

  get view(): ScopeView | null {
    const { open, cursors, edge } = this;
    if (open === null) return null;
    const { machine, sweeper, rows, columns } = open;
    if (sweeper.isDone || this.isAwaited || open.picture === null)
      open.picture = rows.draw(sweeper.recorder.recording, sweeper.stretch, columns, cursors);
    this.isSweepShown = sweeper.isDone;
    const { cycles, microseconds } = definitionOf(machine).clockRate;
    const { timeline } = this.control.debug;
    return {
      machine,
      signals: rows.signals,
      ticksPerCycle: (microseconds * TICKS_PER_SECOND) / 1e6 / cycles,
      picture: open.picture,
      isFollowing: this.viewport.isFollowing,
      isReplaying: this.isAwaited && !sweeper.isDone,
      woundBackTo: timeline.present && timeline.bench.now,
      cursors,
      edge: edge?.machine === machine ? edge : null,
    };
  }

  /** It has work to do while the bench is stopped. */
  get isBusy(): boolean {
    return this.open !== null && !this.open.sweeper.isDone;
  }

  update(): void {
    if (this.open === null) return;
    const { machine, baud, columns, sweeper } = this.open;
    if (baud !== this.baudOf(machine)) return this.show(machine, columns);
    if (sweeper.isDone) {
      // One sweep for each frame that the window takes is enough.
      if (!this.isSweepShown) return;
      this.isAwaited = this.isSweepShown = false;
      sweeper.begin();
    }
    this.work();
  }

  /** For another bench. */
  startOver(): void {
    const { open } = this;
    this.viewport = new Viewport(this.control.debug.timeline);
    this.rowsOf.clear();
    this.clearCursors();
    this.close();
    if (open) this.show(open.machine, open.columns);
  }

  show(machine: MachineName, columns: number): void {
    const baud = this.baudOf(machine);
    if (this.open?.machine === machine && this.open.baud === baud) this.open.columns = columns;
    else {
      const recorder = new Recorder(this.control.debug.timeline, machine);
      const line = `${machine} at ${baud}`;
      const rows = this.rowsOf.get(line) ?? new Rows(signalsOf(recorder.pins.list));
      this.rowsOf.set(line, rows);
      this.open = {
        machine,
        baud,
        columns,
        rows,
        sweeper: new Sweeper(recorder, this.viewport),
        picture: null,
      };
    }
    this.sweepAgain();
  }

  close(): void {
    this.open = null;
  }

  zoom(factor: number, about: number | null): void {
    this.requireOpen();
    this.viewport.zoom(factor, about);
    this.sweepAgain();
  }

  pan(screens: number): void {
    this.hold();
    this.viewport.pan(screens);
    this.sweepAgain();
  }

  follow(on: boolean): void {
    this.hold();
    if (on) this.viewport.follow();
    this.sweepAgain();
  }

  showSignals(signals: readonly number[], on: boolean): void {
    this.requireOpen().rows.show(signals, on);
  }

  decode(signal: number, baud: number | null): void {
    this.requireOpen().rows.decode(signal, baud);
  }

  placeCursor(cursor: ScopeCursor, at: number, signal: number | null, within: number): void {
    const { rows, sweeper } = this.requireOpen();
    if (signal !== null) rows.named(signal);
    this.hold();
    const edges = (signal === null ? rows.shown : [signal]).flatMap((each) => {
      const track = sweeper.recorder.recording?.tracks[each];
      const edge = track?.nearest(at, within) ?? null;
      return track && edge !== null ? [track.timeOf(edge)] : [];
    });
    this.moveCursor(cursor, edges.sort((a, b) => Math.abs(a - at) - Math.abs(b - at)).at(0) ?? at);
  }

  /** One that has not been placed sets out from the other, or else from the side of the picture. */
  stepCursor(cursor: ScopeCursor, signal: number, to: 'earlier' | 'later'): void {
    const { name } = this.requireOpen().rows.named(signal);
    const track = this.recordingOfPicture().tracks[signal];
    const { stretch } = this.requireOpen().sweeper;
    const { cursors } = this;
    const start =
      cursors[cursor] ?? cursors.A ?? cursors.B ?? (to === 'later' ? stretch.from : stretch.to + 1);
    const edge = to === 'later' ? track.firstAfter(start) : track.firstAfter(start - 1) - 1;
    if (edge < 0 || edge >= track.length)
      throw new InputError(`${name} has no ${to} edge near the picture: zoom out to look further`);
    this.hold();
    this.moveCursor(cursor, track.timeOf(edge));
  }

  clearCursors(): void {
    this.cursors = NO_CURSORS;
    this.edge = null;
  }

  goToEdge(signal: number, near: number, within: number): void {
    const { machine, rows } = this.requireOpen();
    const named = rows.named(signal);
    const track = this.recordingOfPicture().tracks[signal];
    const index = track.nearest(near, within);
    if (index === null) throw new InputError(`${named.name} has no edge there`);
    const at = track.timeOf(index);
    const text = goToEdge(this.control, this.workbench, { machine, signal: named, track, index });
    this.edge = { machine, signal, at, text };
    this.hold();
    this.viewport.reveal(at);
    this.sweepAgain();
  }

  /** The rows and the stretch that are on the screen, with every edge. */
  dump(warn: Warn): { name: string; bytes: Uint8Array } {
    const { machine, rows, sweeper } = this.requireOpen();
    const recording = this.recordingOfPicture();
    const from = Math.max(sweeper.stretch.from, recording.from);
    const to = Math.min(sweeper.stretch.to, recording.to);
    if (rows.shown.length === 0) throw new InputError('no pin is shown, so there is nothing to export');
    if (from > to) throw new InputError('nothing has been recorded in the time that is shown');
    if (recording.isOverfull && from > sweeper.stretch.from)
      warn(
        `The scope has room for the edges of only the last ${((to - from) / TICKS_PER_SECOND).toFixed(2)} s shown.`,
      );
    return { name: `${machine}.vcd`, bytes: dumpOf(factsOf(machine).title, recording, rows, { from, to }) };
  }

  private baudOf(machine: MachineName): number | undefined {
    return this.control.bench.machine(machine).serialPorts.teletype?.baud;
  }

  private requireOpen(): Open {
    if (this.open === null) throw new InputError('the scope is not open');
    return this.open;
  }

  private work(forMs?: number): void {
    const { sweeper, rows } = this.requireOpen();
    sweeper.work(forMs);
    if (sweeper.recorder.recording) rows.noteMoves(sweeper.recorder.recording);
  }

  private sweepAgain(): void {
    const open = this.requireOpen();
    open.sweeper.begin();
    open.picture = null;
    this.isAwaited = true;
    this.isSweepShown = false;
    this.work();
  }

  /** At what the user sees, which the bench may have left far behind. */
  private hold(): void {
    const { picture, sweeper } = this.requireOpen();
    if (this.viewport.isFollowing) this.viewport.holdAt((picture ?? sweeper.stretch).to);
  }

  private recordingOfPicture(): Recording {
    const { picture, sweeper } = this.requireOpen();
    const { from, to } = picture ?? sweeper.stretch;
    sweeper.begin({ from, to });
    this.work(LONGEST_WAIT_MS);
    if (!sweeper.isDone) {
      this.hold();
      throw new InputError('the scope is still replaying the history: try again when the picture is whole');
    }
    const { recording } = sweeper.recorder;
    if (recording === null) throw new InputError('the time that is shown is no longer in the history');
    return recording;
  }

  private moveCursor(cursor: ScopeCursor, at: number): void {
    this.cursors = { ...this.cursors, [cursor]: at };
    this.viewport.reveal(at);
    this.sweepAgain();
  }
}
