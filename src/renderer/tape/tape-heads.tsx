// What the tape runs under. Each is drawn about the row that is at the pins or the die, which is x = 0.

import { type JSX, memo, useId } from 'react';

export type Head = 'reader' | 'punch';

function Screw({ x, y }: { readonly x: number; readonly y: number }): JSX.Element {
  return (
    <g transform={`translate(${x} ${y})`} stroke="#34363a" strokeWidth=".6">
      <circle r="2.2" fill="#e3e5e7" />
      <path d="M-1.7 1l3.4-2" />
    </g>
  );
}

/** A clear lid, hinged at the back and latched at the front, holds the tape on the feed wheel and the pins. */
function ReaderLid({ steel }: { readonly steel: string }): JSX.Element {
  return (
    <>
      <rect x="-20" y="3" width="43" height="47" rx="4" fill="none" stroke="#0004" strokeWidth="3" />
      <rect x="-21" y="1.5" width="42" height="47" rx="4" fill="#d5ecf22e" stroke={steel} strokeWidth="3" />
      <path d="M-19 30L6 3h9l-34 37z" fill="#fff" opacity=".22" />
      <rect x="-3.7" y="3" width="7.4" height="44" fill="#fff3" stroke="#a02a16" strokeWidth=".9" />
      <rect x="-16" y="-2" width="32" height="5.5" rx="2.5" fill={steel} stroke="#34363a" strokeWidth=".6" />
      <path d="M-7-2v5.5M7-2v5.5" stroke="#34363a" strokeWidth=".7" />
      <rect x="20" y="16" width="8" height="18" rx="2.5" fill={steel} stroke="#34363a" strokeWidth=".6" />
      <path d="M23 20v10M25.5 20v10" stroke="#4d5054" strokeWidth=".8" />
    </>
  );
}

/** The die block, with the chad in its clear chute, and the V that the tape is torn against. */
function PunchDie({ steel }: { readonly steel: string }): JSX.Element {
  return (
    <>
      <path d="M-3 1h-19l-9 24 9 24h19z" fill="#d5ecf238" stroke="#f4fbfdcc" strokeWidth=".9" />
      <path d="M-22.8 1l-9 24 9 24" fill="none" stroke="#0005" strokeWidth=".8" />
      <rect x="-1" y="1" width="28" height="50" rx="3" fill="#0005" />
      <rect x="-3" y="-1.5" width="27" height="52" rx="3" fill={steel} stroke="#34363a" strokeWidth=".7" />
      <rect x="1" y="5" width="11" height="39" rx="3" fill="#38352c" stroke="#f4f5f6" strokeWidth=".6" />
      <path
        d="M4 41h0M8.5 41.5h0M6.5 38h0M9.5 36.5h0M3.7 35h0M7 33h0M4.5 28h0M9 24h0M5 16h0"
        stroke="#ecd68f"
        strokeWidth="3"
        strokeLinecap="round"
      />
      <path d="M3 8v14" stroke="#fff6" strokeLinecap="round" />
      <Screw x={18} y={8} />
      <Screw x={18} y={41} />
    </>
  );
}

export const TapeHead = memo(function TapeHead({
  head,
  x,
}: {
  readonly head: Head;
  readonly x: number;
}): JSX.Element {
  const id = useId();
  const Part = head === 'reader' ? ReaderLid : PunchDie;
  return (
    <svg className="tape-head" style={{ left: x }} width="1" height="50" aria-hidden>
      <linearGradient id={id} x2=".5" y2="1">
        <stop stopColor="#f4f5f6" />
        <stop offset=".4" stopColor="#a9adb1" />
        <stop offset=".6" stopColor="#d5d8da" />
        <stop offset="1" stopColor="#74787d" />
      </linearGradient>
      <Part steel={`url(#${id})`} />
    </svg>
  );
});
