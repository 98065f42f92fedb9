// Says what a board's pins have done, when its terminal gets nothing legible: it reads each as a serial line.

import { nameOfPin, type SerialPin, USUAL_BAUDS } from '../../../preload/protocol';
import type { LineAdvice } from '../running/serial-port';
import type { PortChanges, PortLog } from './port-log';
import { bitCyclesAt, CYCLE_MICROSECONDS } from './timing';

/** Fewer characters than this can be made of anything. */
const LEAST_CHARACTERS = 3;
/** So many in a row show that the pin and the rate are right, whatever follows. */
const CONVINCING_RUN = 8;
const MOST_PINS_NAMED = 3;
const STOP_BIT = 9;
/** BEL to CR, and ESC. */
const USUAL_CONTROLS = [7, 8, 9, 10, 11, 12, 13, 27];

export interface LineSettings {
  readonly input: SerialPin;
  readonly output: SerialPin;
  readonly baud: number;
  /** The user names the pins, so text on another one is worth telling of. */
  readonly isRewirable: boolean;
}

interface Wave {
  readonly pin: SerialPin;
  /** The cycles at which it changed. It was 0 before the first. */
  readonly edges: readonly number[];
  readonly endCycle: number;
  readonly shortestPulse: number;
}

interface Reading {
  readonly pin: SerialPin;
  readonly baud: number;
  readonly good: number;
  readonly bad: number;
  /** The good characters before the first bad one. */
  readonly opening: number;
}

/** Null if all seems well. `cycle` is the present one. */
export function adviceOn(log: PortLog, settings: LineSettings, cycle: number): LineAdvice | null {
  const { output, baud, isRewirable } = settings;
  const isOwn = ({ pin }: Wave): boolean => nameOfPin(pin) === nameOfPin({ ...output, isInverted: false });
  const waves = log.ports
    .flatMap((port) => wavesOf(port, cycle))
    .filter((wave) => isRewirable || isOwn(wave));
  const own = waves.find(isOwn);
  const present = own ? read(own, output.isInverted, baud) : { good: 0, bad: 0, opening: 0 };
  const better = waves
    .flatMap((wave) => readingsOf(wave, isRewirable ? [false, true] : [output.isInverted]))
    .filter((reading) => reading.good >= LEAST_CHARACTERS && isLegible(reading))
    .sort((a, b) => scoreOf(b) - scoreOf(a))
    .at(0);
  const nothing = `nothing legible came on ${nameOfPin(output)} at ${baud} baud`;

  if (isLegible(present) && (!better || scoreOf(better) <= 2 * scoreOf(present)))
    return isRewirable ? adviceOnInput(log, settings) : null;
  if (better) {
    const text = `${nothing}, but ${nameOfPin(better.pin)} carries text at ${better.baud} baud`;
    return { text, isPressing: true, better: { pin: better.pin, baud: better.baud } };
  }
  if (!isRewirable && present.bad === 0) return null;
  const inputs = inputsRead(log);
  const reads =
    inputs.length > 0 ? `the program reads ${inputs.join(' and ')}` : 'the program reads no input';
  if (present.opening >= CONVINCING_RUN) {
    const text = `text came on ${nameOfPin(output)} at ${baud} baud, and then ${present.bad} characters that are not legible`;
    const keys = `; the keys go to ${nameOfPin(settings.input)} alone, and ${reads}`;
    return { text: isRewirable ? text + keys : text, isPressing: isRewirable };
  }
  const seen = waves
    .filter(({ edges }) => edges.length > 1)
    .sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)) || b.edges.length - a.edges.length)
    .slice(0, MOST_PINS_NAMED)
    .map(describe);
  return {
    text: `${nothing}: ${seen.join('; ') || 'no output pin has pulsed'}${isRewirable ? `; ${reads}` : ''}`,
    isPressing: isRewirable && present.bad >= LEAST_CHARACTERS,
  };
}

function adviceOnInput(log: PortLog, { input }: LineSettings): LineAdvice | null {
  const isRead = input.chip === 'test' ? log.isTestRead : ((log.romPortsRead >> input.port) & 1) === 1;
  const others = inputsRead(log);
  if (isRead || others.length === 0) return null;
  const text = `the keys go to ${nameOfPin(input)}, which the program has not read; it reads ${others.join(' and ')}`;
  return { text, isPressing: false };
}

function inputsRead({ isTestRead, romPortsRead }: PortLog): string[] {
  const ports = Array.from({ length: 16 }, (_, port) => port).filter((port) => (romPortsRead >> port) & 1);
  return [...(isTestRead ? ['test'] : []), ...ports.map((port) => `rom${port}`)];
}

function wavesOf({ chip, port, changes, isFull }: PortChanges, cycle: number): Wave[] {
  const endCycle = isFull ? changes[changes.length - 1].cycle : cycle;
  return [0, 1, 2, 3].flatMap((bit) => {
    const edges = changes
      .filter(({ value }, index) => ((value ^ (index > 0 ? changes[index - 1].value : 0)) >> bit) & 1)
      .map((change) => change.cycle);
    // The first pulse may be only the start-up's.
    const pulses = edges.slice(1).map((edge, index) => edge - edges[index]);
    const shortestPulse = Math.min(...pulses.slice(pulses.length > 2 ? 1 : 0));
    return edges.length > 0
      ? { pin: { chip, port, bit, isInverted: false }, edges, endCycle, shortestPulse }
      : [];
  });
}

/** At the usual rates whose bit is about as long as its shortest pulse, or else at the rate of that pulse. */
function readingsOf(wave: Wave, inversions: readonly boolean[]): Reading[] {
  const bitsIn = (baud: number): number => wave.shortestPulse / bitCyclesAt(baud);
  const usual = USUAL_BAUDS.filter((baud) => bitsIn(baud) > 0.8 && bitsIn(baud) < 1.2);
  const bauds = usual.length > 0 ? usual : [baudOf(wave)].filter((baud) => baud >= 50);
  return bauds.flatMap((baud) => inversions.map((isInverted) => read(wave, isInverted, baud)));
}

function read({ pin, edges, endCycle }: Wave, isInverted: boolean, baud: number): Reading {
  const bitCycles = bitCyclesAt(baud);
  let [good, bad, opening, passed] = [0, 0, 0, 0];
  const isMarkAt = (cycle: number): boolean => {
    while (passed < edges.length && edges[passed] <= cycle) passed++;
    return (passed % 2 === 1) !== isInverted;
  };
  while (passed < edges.length) {
    const start = edges[passed];
    if (start + (STOP_BIT + 0.5) * bitCycles > endCycle) break;
    if (isMarkAt(start)) continue;
    const bits = Array.from({ length: STOP_BIT + 1 }, (_, bit) => isMarkAt(start + (bit + 0.5) * bitCycles));
    const code = bits.slice(1, 8).reduceRight((sum, isMark) => 2 * sum + Number(isMark), 0);
    if (bits[0] || !bits[STOP_BIT]) bad++;
    else if (code >= 0x20 ? code < 0x7f : USUAL_CONTROLS.includes(code)) good++;
    // NUL is a tape's leader.
    else if (code !== 0) bad++;
    if (bad === 0) opening = good;
  }
  return { pin: { ...pin, isInverted }, baud, good, bad, opening };
}

function isLegible({ good, bad }: Pick<Reading, 'good' | 'bad'>): boolean {
  return good > 3 * bad;
}

function scoreOf({ good, bad }: Pick<Reading, 'good' | 'bad'>): number {
  return good - 3 * bad;
}

function baudOf({ shortestPulse }: Wave): number {
  return Math.round(bitCyclesAt(1) / shortestPulse);
}

function describe(wave: Wave): string {
  const microseconds = Math.round(wave.shortestPulse * CYCLE_MICROSECONDS).toLocaleString('en');
  const rate = baudOf(wave) >= 50 ? `, which is a bit at about ${baudOf(wave)} baud` : '';
  return `${nameOfPin(wave.pin)} changed ${wave.edges.length} times, with a shortest pulse of ${microseconds} µs${rate}`;
}
