// The sounds of the bench, each built from bursts of filtered noise (metal on metal) and dying tones (a body that rings).

export interface Stage {
  readonly context: BaseAudioContext;
  readonly output: AudioNode;
  /** A second of white noise. */
  readonly noise: AudioBuffer;
}

interface Part {
  readonly kind: 'noise' | 'tone';
  readonly hertz: number;
  readonly level: number;
  readonly lastsMs: number;
  readonly afterMs?: number;
  readonly risesMs?: number;
}

export interface Voice {
  /** At full speed it is heard no more often than this. */
  readonly leastGapMs: number;
  /** No two blows of a mechanism are alike: the share by which pitch and level wander. */
  readonly wander: number;
  readonly parts: readonly Part[];
}

export const VOICES = {
  // The clutch trips, the hammer drives the type wheel into the platen, and the carriage steps on.
  strike: {
    leastGapMs: 55,
    wander: 0.12,
    parts: [
      { kind: 'noise', hertz: 900, level: 0.3, lastsMs: 25 },
      { kind: 'noise', hertz: 2300, level: 0.9, lastsMs: 45, afterMs: 22 },
      { kind: 'tone', hertz: 150, level: 0.4, lastsMs: 70, afterMs: 22 },
      { kind: 'noise', hertz: 3800, level: 0.2, lastsMs: 22, afterMs: 64 },
    ],
  },
  // A spring pulls the carriage home, and a dashpot catches it.
  carriageReturn: {
    leastGapMs: 280,
    wander: 0.06,
    parts: [
      { kind: 'noise', hertz: 1300, level: 0.3, lastsMs: 110, risesMs: 80 },
      { kind: 'noise', hertz: 420, level: 1, lastsMs: 130, afterMs: 115 },
      { kind: 'tone', hertz: 88, level: 0.55, lastsMs: 190, afterMs: 115 },
    ],
  },
  // A gong's overtones are not harmonics, and the higher ones die first.
  bell: {
    leastGapMs: 90,
    wander: 0,
    parts: [
      { kind: 'noise', hertz: 4500, level: 0.25, lastsMs: 12 },
      { kind: 'tone', hertz: 1870, level: 0.25, lastsMs: 1300 },
      { kind: 'tone', hertz: 4930, level: 0.08, lastsMs: 550 },
      { kind: 'tone', hertz: 8650, level: 0.03, lastsMs: 220 },
    ],
  },
  // The pins rise into the holes, and the sprocket steps.
  reader: {
    leastGapMs: 55,
    wander: 0.08,
    parts: [
      { kind: 'noise', hertz: 3100, level: 0.3, lastsMs: 18 },
      { kind: 'noise', hertz: 1100, level: 0.4, lastsMs: 30, afterMs: 40 },
    ],
  },
  punch: {
    leastGapMs: 55,
    wander: 0.1,
    parts: [
      { kind: 'noise', hertz: 650, level: 0.9, lastsMs: 55, afterMs: 8 },
      { kind: 'tone', hertz: 112, level: 0.35, lastsMs: 60, afterMs: 8 },
    ],
  },
  rocker: {
    leastGapMs: 25,
    wander: 0.1,
    parts: [
      { kind: 'noise', hertz: 2900, level: 0.6, lastsMs: 16 },
      { kind: 'tone', hertz: 340, level: 0.2, lastsMs: 30 },
    ],
  },
} as const satisfies Record<string, Voice>;

export type VoiceName = keyof typeof VOICES;

const VOLUME = 0.3;
/** An exponential ramp cannot reach 0. */
const INAUDIBLE = 0.001;
const NOISE_Q = 1.4;

export function newStage(context: BaseAudioContext): Stage {
  const output = new GainNode(context, { gain: VOLUME });
  output.connect(context.destination);
  const noise = context.createBuffer(1, context.sampleRate, context.sampleRate);
  noise.copyToChannel(
    Float32Array.from({ length: noise.length }, () => 2 * Math.random() - 1),
    0,
  );
  return { context, output, noise };
}

export function sound({ context, output, noise }: Stage, { parts, wander }: Voice): void {
  const varied = (value: number): number => value * (1 + wander * (2 * Math.random() - 1));
  for (const { kind, hertz, level, lastsMs, afterMs = 0, risesMs = 1 } of parts) {
    const start = context.currentTime + afterMs / 1000;
    const peak = start + risesMs / 1000;
    const end = peak + lastsMs / 1000;
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain.setValueAtTime(0, start).linearRampToValueAtTime(varied(level), peak);
    envelope.gain.exponentialRampToValueAtTime(INAUDIBLE, end);
    envelope.connect(output);

    const frequency = varied(hertz);
    if (kind === 'tone') {
      const tone = new OscillatorNode(context, { frequency });
      tone.connect(envelope);
      tone.start(start);
      tone.stop(end);
    } else {
      const burst = new AudioBufferSourceNode(context, { buffer: noise, loop: true });
      burst
        .connect(new BiquadFilterNode(context, { type: 'bandpass', frequency, Q: NOISE_Q }))
        .connect(envelope);
      burst.start(start, Math.random() * noise.duration);
      burst.stop(end);
    }
  }
}
