// A length of tape, hole for hole, with each row's character beneath it.
// Rows are a tenth of an inch apart. Across the inch: bits 0 to 2, the small feed hole, then bits 3 to 7.

import { type JSX, useRef } from 'react';
import type { TapeView } from '../../preload/protocol';
import { useSize } from '../controls/use-size';
import { type Head, TapeHead } from './tape-heads';

const ROW_PX = 7;
const TRACK_PX = 4.4;
const TAPE_PX = 10 * TRACK_PX;
const HEIGHT_PX = TAPE_PX + 14;
/** The pins are part of the way along. The die is near the end, to show what it has punched. */
const READER_PINS_AT = 0.4;
const DIE_FROM_END_PX = 33;
const FEED_TRACK = 3;
const CONTROL_GLYPHS: Readonly<Record<number, string | undefined>> = { 0x0a: '↓', 0x0d: '¶' };

function hole(x: number, track: number, radius: number): string {
  return `M${x - radius} ${TRACK_PX * (track + 1)}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

function holesOf(frame: number, x: number): string {
  let path = hole(x, FEED_TRACK, 1);
  for (let bit = 0; bit < 8; bit++)
    if (frame & (1 << bit)) path += hole(x, bit < FEED_TRACK ? bit : bit + 1, 1.75);
  return path;
}

function glyphOf(frame: number): string {
  const code = frame & 0x7f;
  return code > 0x20 && code < 0x7f ? String.fromCharCode(code) : (CONTROL_GLYPHS[code] ?? '\u00a0');
}

interface Props {
  readonly tape: TapeView | null;
  readonly head: Head;
  readonly label: string;
}

export function TapeStrip({ tape, head, label }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width } = useSize(box);
  // A punch has unpunched tape beyond its last row.
  const isOnRoll = head === 'punch';
  const headX = Math.round(isOnRoll ? width - DIE_FROM_END_PX : width * READER_PINS_AT);
  const xOf = (row: number): number => headX + ROW_PX * (row - (tape?.position ?? 0));
  const rows = [...(tape?.nearby ?? [])]
    .map((frame, index) => ({ frame, x: xOf((tape?.nearbyStart ?? 0) + index) }))
    .filter(({ x }) => x > -ROW_PX && x < width + ROW_PX);
  const start = Math.max(-20, xOf(0) - 2 * ROW_PX);
  const end = isOnRoll ? width + 20 : Math.min(width + 20, xOf(tape?.length ?? 0) + ROW_PX);
  // Tape is torn off in a V that points the way it runs.
  const outline = `M${start} 0H${end}l-8 ${TAPE_PX / 2}l8 ${TAPE_PX / 2}H${start}l-8 ${-TAPE_PX / 2}Z`;
  return (
    <div className="tape-strip" ref={box}>
      <svg className="tape-length" width={width} height={HEIGHT_PX} role="img" aria-label={label}>
        {tape && <path className="tape-paper" d={outline} />}
        <path className="tape-holes" d={rows.map(({ frame, x }) => holesOf(frame, x)).join('')} />
        <text x={rows.map(({ x }) => x - 2.9).join(' ')} y={HEIGHT_PX - 2}>
          {rows.map(({ frame }) => glyphOf(frame)).join('')}
        </text>
      </svg>
      <TapeHead head={head} x={headX} />
    </div>
  );
}
