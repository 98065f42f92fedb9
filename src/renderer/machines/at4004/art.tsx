// The AT4004's board. Its manual names the ATmega8, which has no crystal, the USB supply, the nine-pin connector,
// the display and the lamps' colours. Their places and the small parts are ours.

import { type JSX, memo } from 'react';
import { CircuitBoard } from '../../parts/circuit-board';
import { socketedChip } from '../../parts/dip';
import { diode, discCapacitor, electrolytic, resistor, trimmer } from '../../parts/discretes';
import { mounting, Screw } from '../../parts/hardware';
import { DEEP_SHADOW, GLASS_WEAVE, paint } from '../../parts/materials';
import { clearing, enlarged, legend, type Part, spread, times, upright } from '../../parts/part';
import type { Box } from '../../parts/picture';

/** The board's own units are this much larger than the picture's. */
const SCALE = 1.5;
const ORIGIN = 5;

export const DISPLAY: Box = { x: 38, y: 53, width: 372, height: 90 };
export const KEYPAD: Box = { x: 442, y: 112, width: 296, height: 244 };
export const LAMPS_Y = 284;
export const BUTTONS_Y = 344;
export const pinX = (bit: number): number => 140 + 78 * bit;

const onBoard = (distance: number): number => (distance - ORIGIN) / SCALE;

function under({ x, y, width, height }: Box): Part {
  return clearing(onBoard(x + width / 2), onBoard(y + height / 2), width / SCALE, height / SCALE);
}

const USB_SOCKET: Part = {
  ...clearing(17, 147, 36, 28),
  body: [36, 28, 1],
  pins: [-6, 0, 6].map((y) => ({ x: 18, y, heading: [1, 0] })),
  art: (
    <>
      <rect
        x={-19}
        y={-14}
        width={37}
        height={28}
        rx={1.5}
        fill={paint('tin')}
        stroke="#454a54"
        strokeWidth={0.5}
      />
      <path
        d="M-16 -14v28M-10 -8h16v4h-16M-10 4h16v4h-16M13 -14v28"
        fill="none"
        stroke="#5c626b"
        strokeWidth={0.7}
      />
    </>
  ),
};

const NINE_PIN_SOCKET: Part = {
  ...clearing(25, 206, 30, 58),
  body: [28, 58, 2],
  pins: spread(5, 6).map((y) => ({ x: 15, y, heading: [1, 0] })),
  art: (
    <>
      <rect
        x={-14}
        y={-29}
        width={28}
        height={58}
        rx={3}
        fill={paint('tin')}
        stroke="#454a54"
        strokeWidth={0.5}
      />
      <path
        d="M-6 -15L6 -12V12L-6 15Z"
        fill="#17181b"
        stroke="#5c626b"
        strokeWidth={7}
        strokeLinejoin="round"
      />
      <path
        d="M-6 -15L6 -12V12L-6 15Z"
        fill="#17181b"
        stroke="#17181b"
        strokeWidth={4}
        strokeLinejoin="round"
      />
      {[5, 4].flatMap((count) =>
        spread(count, 6).map((y) => (
          <circle
            key={`${count} ${y}`}
            cx={count === 5 ? -3 : 3}
            cy={y}
            r={1.4}
            stroke="#d3ab4b"
            strokeWidth={0.8}
          />
        )),
      )}
      {[-23.6, 23.6].map((y) => (
        <circle key={y} cy={y} r={2.8} fill="#2b2e35" stroke="#e4e7ea" strokeWidth={1.6} />
      ))}
    </>
  ),
};

function pinParts(bit: number): Part[] {
  const x = onBoard(pinX(bit));
  const lamp: Part = {
    ...clearing(x, onBoard(LAMPS_Y), 18, 18),
    body: [14, 14, 7],
    art: <circle r={9.5} fill="none" stroke="#f1f4e8" strokeWidth={0.6} />,
  };
  const button: Part = {
    ...clearing(x, onBoard(BUTTONS_Y), 30, 30),
    pins: [-1, 1].flatMap((side) => [-9, 9].map((y) => ({ x: side * 15, y, heading: [side, 0] as const }))),
    art: <path d="M-16 -9h32M-16 9h32" stroke="#cfd4d8" strokeWidth={3} strokeLinecap="round" />,
  };
  return [
    lamp,
    button,
    upright(resistor(x + 20, onBoard(LAMPS_Y), 330)),
    legend(x, onBoard(LAMPS_Y) + 17, `OUT${bit}`),
    legend(x, onBoard(BUTTONS_Y) + 21, `IN${bit}`),
  ];
}

const MODULE: Box = { x: 20, y: 20, width: 408, height: 150 };

const PARTS: readonly Part[] = [
  under(MODULE),
  {
    ...under(KEYPAD),
    pins: spread(9, 18).map((x) => ({ x, y: -81, heading: [0, -1] })),
    art: (
      <rect
        x={-102}
        y={-85}
        width={204}
        height={171}
        rx={5}
        fill="#0c2247"
        stroke="#f1f4e8"
        strokeWidth={0.6}
      />
    ),
  },
  enlarged(socketedChip(165, 141, 'ATMEGA8', 'plastic', 28), 1.25),
  legend(384, 27, 'AT4004', 27),
  legend(384, 49, '4004 / 4040 PROGRAMMING KIT', 8.5),
  USB_SOCKET,
  legend(27, 123, 'USB +5V', 8),
  NINE_PIN_SOCKET,
  legend(25, 170, 'I/O', 8),
  electrolytic(75, 129, '47µF'),
  diode(63, 147),
  discCapacitor(90, 147),
  resistor(78, 159, 10000),
  trimmer(264, 129),
  ...times(3, (index) => resistor(261, 147 + 8 * index, [1000, 4700, 220][index])),
  upright(discCapacitor(231, 141)),
  ...times(4, pinParts).flat(),
  mounting(486, 15),
  mounting(486, 248),
  mounting(14, 248),
];

/** The display is a board of its own, on four posts. */
function DisplayModule(): JSX.Element {
  const { x, y, width, height } = MODULE;
  return (
    <>
      <rect {...MODULE} x={x + 3} y={y + 6} fill="#000c" filter={DEEP_SHADOW} />
      <rect {...MODULE} rx={3} fill={paint('epoxy')} stroke="#8fb283" />
      <rect {...MODULE} fill={GLASS_WEAVE} />
      {times(16, (pin) => (
        <circle
          key={pin}
          cx={x + 36 + 12 * pin}
          cy={y + 10}
          r={3.2}
          fill={paint('dome')}
          stroke="#d3ab4b"
          strokeWidth={1.6}
        />
      ))}
      <text x={x + width - 56} y={y + 14} fontSize={10} letterSpacing={1} fill="#f1f4e8">
        LCD 16 × 2
      </text>
      <rect x={31} y={45} width={390} height={111} rx={3} fill="#000a" filter={DEEP_SHADOW} />
      <rect x={30} y={42} width={388} height={111} rx={3} fill={paint('plastic')} stroke="#000" />
      {[x + 10, x + width - 10].flatMap((across) =>
        [y + 10, y + height - 9].map((down) => <Screw key={`${across} ${down}`} x={across} y={down} />),
      )}
    </>
  );
}

export const At4004Art = memo(function At4004Art(): JSX.Element {
  return (
    <>
      <g transform={`translate(${ORIGIN} ${ORIGIN}) scale(${SCALE})`}>
        <CircuitBoard width={500} height={261} laminate="blue-mask" parts={PARTS} />
      </g>
      <DisplayModule />
    </>
  );
});
