// Between the picture's time and its pixels, and times and values as text.

import { SCOPE_TICKS_PER_SECOND, type ScopePicture } from '../../preload/protocol';
import { hex } from '../hex';

export interface Scale {
  readonly width: number;
  readonly ticksPerPixel: number;
  xOf(time: number): number;
  timeAt(x: number): number;
}

export function scaleOf({ from, to }: ScopePicture, width: number): Scale {
  const ticksPerPixel = (to - from) / Math.max(1, width);
  return {
    width,
    ticksPerPixel,
    xOf: (time) => Math.round((10 * (time - from)) / ticksPerPixel) / 10,
    timeAt: (x) => Math.max(0, Math.round(from + x * ticksPerPixel)),
  };
}

export function figure(value: number, digits: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits });
}

export function lengthOfTime(ticks: number, digits = 6): string {
  const seconds = ticks / SCOPE_TICKS_PER_SECOND;
  if (seconds >= 1) return `${figure(seconds, digits)} s`;
  return seconds >= 1e-3 ? `${figure(seconds * 1e3, digits)} ms` : `${figure(seconds * 1e6, digits)} µs`;
}

export function moment(ticks: number, decimals = 7): string {
  return `${(ticks / SCOPE_TICKS_PER_SECOND).toFixed(decimals)} s`;
}

export function valueText(value: number, bits: number): string {
  return value < 0 ? '?' : hex(value, Math.ceil(bits / 4));
}

/** Round moments, at least that many pixels apart. */
export function graticule(
  { from, to }: ScopePicture,
  { ticksPerPixel }: Scale,
  pixels: number,
): { at: number; label: string }[] {
  const least = (pixels * ticksPerPixel) / SCOPE_TICKS_PER_SECOND;
  const exponent = Math.max(-6, Math.floor(Math.log10(least)));
  const multiple = [1, 2, 5].find((each) => each * 10 ** exponent >= least) ?? 10;
  const step = Math.round(multiple * 10 ** exponent * SCOPE_TICKS_PER_SECOND);
  const decimals = Math.max(0, -exponent - Number(multiple === 10));
  const marks = [];
  for (let at = Math.max(0, Math.ceil(from / step) * step); at <= to; at += step)
    marks.push({ at, label: moment(at, decimals) });
  return marks;
}
