// The calculator from above, with a hatch off to show its chips. The case and the places of things are ours.

import { type JSX, memo } from 'react';
import { SOCKET_CELL, socketFootprints } from '../../kits/sockets';
import { CircuitBoard } from '../../parts/circuit-board';
import { socketedChip } from '../../parts/dip';
import { discCapacitor, resistor, transistor } from '../../parts/discretes';
import { Screw } from '../../parts/hardware';
import { DEEP_SHADOW, GRAIN, paint, SOFT_SHADOW } from '../../parts/materials';
import { type Part, times, upright } from '../../parts/part';
import type { Box } from '../../parts/picture';

const CASE = { x: 2, y: 2, width: 756, height: 396, rx: 18 };
const HATCH: Box = { x: 264, y: 16, width: 480, height: 102 };
const DECK = { x: 264, y: 128, width: 480, height: 258, rx: 9 };
const PRINTER = { x: 16, y: 16, width: 238, height: 370, rx: 9 };
const TEAR_BAR_Y = 280;
const TOOTH = 5;

export const PAPER: Box = { x: 31, y: 62, width: 208, height: TEAR_BAR_Y - 62 };
export const SOCKETS: Box = {
  x: HATCH.x + 6,
  y: HATCH.y + 4.5,
  width: 5 * SOCKET_CELL.width,
  height: SOCKET_CELL.height,
};
export const SWITCHES: Box = { x: 276, y: 134, width: 456, height: 42 };
export const KEYS: Box = { x: 274, y: 184, width: 460, height: 192 };

/** Two shift registers drive the printer's hammers, and one scans the keys. */
const CHIPS = ['4004', '4002', '4002', '4003', '4003', '4003'];

const PARTS: readonly Part[] = [
  ...socketFootprints(SOCKETS.x - HATCH.x, SOCKETS.y - HATCH.y, 5, 1),
  ...CHIPS.map((marking, index) =>
    socketedChip(42 + 60 * index, 81, marking, marking === '4003' ? 'plastic' : 'grey-trace'),
  ),
  upright(discCapacitor(381, 81)),
  ...times(4, (index) => upright(resistor(393 + 9 * index, 78, index % 2 ? 4700 : 1000))),
  ...times(4, (index) => transistor(440 + 19 * (index % 2), 69 + 17 * (index >> 1))),
];

function Printer(): JSX.Element {
  const { x, width } = PAPER;
  const teeth = `l${TOOTH / 2} -4l${TOOTH / 2} 4`.repeat(Math.ceil((width + 10) / TOOTH));
  return (
    <>
      <rect {...PRINTER} y={PRINTER.y + 1.5} fill="#fffaea" />
      <rect {...PRINTER} fill={paint('charcoal')} />
      <rect x={22} y={22} width={226} height={288} rx={5} fill="#0e0d0c" />
      <rect x={23} y={44} width={224} height={9} rx={2} fill={paint('chrome')} />
      {[x - 5, x + width + 1].map((at) => (
        <rect key={at} x={at} y={24} width={4} height={50} rx={2} fill={paint('tin')} />
      ))}
      <rect x={x + 1} y={23} width={width - 2} height={54} rx={2} fill={paint('paper')} />
      <rect x={x} y={60} width={width} height={16} fill="#0007" filter={SOFT_SHADOW} />
      <g transform={`translate(0 ${TEAR_BAR_Y})`}>
        <rect x={x} y={-1} width={width} height={12} fill="#d3cdbb" />
        <path d={`M${x - 6} 4${teeth}v11H${x - 6}Z`} fill={paint('tin')} stroke="#454a54" strokeWidth={0.4} />
        <Screw x={x + 4} y={9.6} />
        <Screw x={x + width - 4} y={9.6} />
        <rect x={24} y={18} width={222} height={4} fill="#2a2a30" />
        <rect x={24} y={22} width={222} height={4} fill="#a82219" />
        <rect x={24} y={18} width={222} height={8} fill={paint('round')} opacity={0.5} />
      </g>
      <rect x={28} y={315} width={214} height={23} rx={2} fill={paint('tin')} />
      <rect x={29.5} y={316.5} width={211} height={20} rx={1} fill="#17181b" />
      <text x={94} y={332} fontSize={15} fontWeight={600} letterSpacing={4} fill="#eceef0">
        BUSICOM
      </text>
      <text x={205} y={331.5} fontSize={13} letterSpacing={1} fill="#e3c478">
        141-PF
      </text>
    </>
  );
}

export const BusicomArt = memo(function BusicomArt(): JSX.Element {
  return (
    <>
      <rect {...CASE} fill={paint('ivory')} />
      <rect {...CASE} filter={GRAIN} />
      <rect x={6} y={6} width={748} height={387} rx={15} fill="none" stroke="#fffaea70" />
      <Printer />
      <rect {...HATCH} y={HATCH.y + 2.5} rx={5} fill="#fffaea" />
      <svg {...HATCH}>
        <CircuitBoard width={HATCH.width} height={HATCH.height} laminate="epoxy" parts={PARTS} />
        <rect
          y={1}
          width={HATCH.width + 2}
          height={HATCH.height + 3}
          fill="none"
          stroke="#000"
          strokeWidth={7}
          filter={DEEP_SHADOW}
        />
      </svg>
      <rect {...HATCH} rx={3} fill="none" stroke="#57503f" strokeWidth={2} />
      <rect {...DECK} y={DECK.y + 1.5} fill="#fffaea" />
      <rect {...DECK} fill={paint('charcoal')} />
      <rect {...DECK} filter={GRAIN} />
      <rect
        x={KEYS.x - 4}
        y={KEYS.y - 4}
        width={KEYS.width + 8}
        height={KEYS.height + 9}
        rx={7}
        fill="#100f0e"
      />
      <g fontSize={11} letterSpacing={0.6} fill="#e3c478" textAnchor="start">
        <text x={277} y={169}>
          DECIMALS
        </text>
        <text x={570} y={169}>
          ROUND
        </text>
      </g>
    </>
  );
});
