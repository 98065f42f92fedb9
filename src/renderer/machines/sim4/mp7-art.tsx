// The MP7-03 in a connector of its own, over a plate for its switches. Its lamps, places and values are ours.

import type { JSX } from 'react';
import type { Size } from '../../controls/use-size';
import { SOCKET_CELL, socketFootprints } from '../../kits/sockets';
import { CircuitBoard } from '../../parts/circuit-board';
import { resistor, transistor } from '../../parts/discretes';
import { EdgeConnector, edgeFingers } from '../../parts/hardware';
import { paint } from '../../parts/materials';
import { clearing, legend, type Part, times, upright } from '../../parts/part';
import { type Box, USUAL_SIZE } from '../../parts/picture';
import { CARD } from './cards';

const MP7_CARD: Box = { ...CARD, x: 764, width: 174 };
const MIDDLE = MP7_CARD.width / 2;

/** The base, lengthened for the card. */
export const MP7_PICTURE: Size = { ...USUAL_SIZE, width: MP7_CARD.x + MP7_CARD.width + 14 };

/** From the card's top left corner. */
const ON_CARD = {
  address: { x: 46, y: 39, width: 118, height: 18 },
  data: { x: 46, y: 60, width: 118, height: 18 },
  burning: { x: 144, y: 11, width: 20, height: 20 },
  socket: { x: 33, y: 112, ...SOCKET_CELL },
  buttons: { x: 14, y: 168, width: 146, height: 54 },
} satisfies Record<string, Box>;

export function mp7Box(what: keyof typeof ON_CARD): Box {
  const box = ON_CARD[what];
  return { ...box, x: MP7_CARD.x + box.x, y: MP7_CARD.y + box.y };
}

export const MP7_SWITCHES_BOX: Box = { x: MP7_CARD.x - 2, y: 272, width: MP7_CARD.width + 2, height: 118 };

const PARTS: readonly Part[] = [
  edgeFingers(MIDDLE, MP7_CARD.height - 12, 12, 9),
  ...Object.values(ON_CARD).map(({ x, y, width, height }) =>
    clearing(x + width / 2, y + height / 2, width, height),
  ),
  ...socketFootprints(ON_CARD.socket.x, ON_CARD.socket.y, 1, 1),
  legend(48, 21, 'MP7-03', 19),
  legend(126, 21, 'BURN', 11),
  legend(27, 48, 'ADDR', 11),
  legend(27, 69, 'DATA', 11),
  ...times(8, (index) => transistor(21 + 19 * index, 96)),
  ...[15, 24, 33, 141, 150, 159].map((x, index) => upright(resistor(x, 138, [6800, 1000, 470][index % 3]))),
];

export function Mp7Art(): JSX.Element {
  const { x, y, width, height } = MP7_CARD;
  return (
    <>
      <rect
        x={x - 7}
        y={262}
        width={width + 14}
        height={131}
        rx={4}
        fill={paint('enamel')}
        stroke="#11131f"
      />
      <g transform={`translate(${x} ${y})`}>
        <CircuitBoard width={width} height={height} laminate="epoxy" parts={PARTS} />
      </g>
      <EdgeConnector x={x + MIDDLE} y={251} width={122} marking="PROGRAMMER" />
    </>
  );
}
