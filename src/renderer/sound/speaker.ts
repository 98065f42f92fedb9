// Plays the voices. A running AudioContext costs CPU even in silence, so it is made late and suspended early.

import { newStage, sound, type Stage, type VoiceName, VOICES } from './voices';

/** Longer than the bell rings. */
const QUIET_BEFORE_SUSPEND_MS = 2_000;

export class Speaker {
  private audio: { readonly context: AudioContext; readonly stage: Stage } | null = null;
  private readonly playedAtMs = new Map<VoiceName, number>();
  private quietTimer: ReturnType<typeof setTimeout> | undefined;

  play(name: VoiceName): void {
    const nowMs = performance.now();
    if (nowMs - (this.playedAtMs.get(name) ?? -Infinity) < VOICES[name].leastGapMs) return;
    this.playedAtMs.set(name, nowMs);

    if (this.audio === null) {
      const context = new AudioContext();
      this.audio = { context, stage: newStage(context) };
    }
    const { context, stage } = this.audio;
    if (this.quietTimer === undefined) void context.resume();
    sound(stage, VOICES[name]);
    clearTimeout(this.quietTimer);
    this.quietTimer = setTimeout(() => {
      this.quietTimer = undefined;
      void context.suspend();
    }, QUIET_BEFORE_SUSPEND_MS);
  }
}
