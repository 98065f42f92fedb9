// Records one machine's pins by replaying the history on a bench of its own. The real bench never has a probe on
// it, so it pays nothing, and any moment that the history still has can be recorded afterwards.

import type { MachineName } from '../../../preload/protocol';
import { ticksOfMs } from '../bench/scheduler';
import type { Playback, Timeline } from '../debug/timeline';
import type { Pins } from './pins';
import { Recording } from './recording';

/** Recorded before what is asked for: a decoder falls into step in it, and a short pan needs no new replay. */
const LEAD_TICKS = ticksOfMs(4_000);
/** Where edges are as dense as one in 50 µs, the long lead would take longer than the picture. */
const [DENSE_GAP_TICKS, DENSE_LEAD_TICKS] = [ticksOfMs(0.05), ticksOfMs(200)];
const PROBED_STEP_TICKS = ticksOfMs(25);
const UNPROBED_STEP_TICKS = ticksOfMs(250);

const NO_PINS: Pins = { list: [], attach: () => {}, settle: () => 0 };

export class Recorder {
  /** Null until the replay has reached `startAt`. */
  recording: Recording | null = null;
  readonly pins: Pins;
  private readonly playback: Playback;
  private startAt: number | null = null;
  private leadTicks = LEAD_TICKS;

  constructor(
    private readonly timeline: Timeline,
    machine: MachineName,
  ) {
    this.playback = timeline.newCopy();
    const copy = this.playback.bench.machine(machine);
    const { teletype: port } = timeline.bench.machine(machine).serialPorts;
    // A serial pin is listed with its line's present rate.
    if (port && copy.serialPorts.teletype) copy.serialPorts.teletype.baud = port.baud;
    this.pins = copy.pins?.() ?? NO_PINS;
  }

  /** Does a short step towards having this stretch, which must not pass the present. True if no more can be had. */
  advance(from: number, to: number): boolean {
    const { playback, timeline } = this;
    if (this.pins === NO_PINS) return true;
    if (this.mustStartOver(from, to)) {
      if (to < timeline.earliest) return true;
      this.startOver(Math.min(from, to));
    }
    const { recording } = this;
    if (recording === null) {
      this.approach(this.startAt ?? from);
      return false;
    }
    const { bench } = playback;
    playback.runUntil(Math.min(to, bench.now + PROBED_STEP_TICKS));
    recording.sample(this.pins.settle(), 'device');
    recording.makeRoom();
    return bench.now >= to;
  }

  private mustStartOver(from: number, to: number): boolean {
    const { recording, startAt, playback } = this;
    if (startAt === null || playback.isLost) return true;
    if (Math.min(from, to) - 2 * this.leadTicks > Math.max(startAt, playback.bench.now)) return true;
    if (Math.max(from, this.timeline.earliest) >= (recording?.from ?? startAt)) return false;
    // One that is full would only fill up again, unless it can stop sooner.
    return recording?.isOverfull ? to < recording.to - PROBED_STEP_TICKS : Math.min(from, to) < startAt;
  }

  private startOver(from: number): void {
    const { recording: last } = this;
    if (last)
      this.leadTicks = last.edges * DENSE_GAP_TICKS > last.to - last.from ? DENSE_LEAD_TICKS : LEAD_TICKS;
    const at = Math.max(this.timeline.earliest, from - this.leadTicks);
    this.pins.attach(null);
    this.playback.onReplay = this.recording = null;
    this.playback.goToCheckpoint(at);
    this.startAt = at;
  }

  private approach(startAt: number): void {
    const { playback, pins } = this;
    const { bench } = playback;
    playback.replayDue();
    playback.runUntil(
      Math.min(startAt, bench.isIdle ? playback.nextCommandAt : bench.now + UNPROBED_STEP_TICKS),
    );
    if (bench.now < startAt) return;
    pins.settle();
    pins.attach((at, cause) => this.recording?.sample(at, cause));
    const recording = (this.recording = new Recording(pins.list, startAt));
    playback.onReplay = () => recording.sample(pins.settle(), 'operator');
  }
}
