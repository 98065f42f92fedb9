// The parts on the two cards. The MCS-4 Users Manual names the memories, the 9602 clock, the 9316 and 3205s that
// time and select, the 3404 latches and the transistors. The SIM4-02 has an 86-pin connector.
// The places, the other numbers and all values are ours.

import type { Sim4Model } from '../../../preload/protocol/machines/sim4';
import { SOCKET_CELL, socketFootprints } from '../../kits/sockets';
import { logicChip, socketedChip } from '../../parts/dip';
import { diode, discCapacitor, electrolytic, resistor, transistor, trimmer } from '../../parts/discretes';
import { edgeFingers } from '../../parts/hardware';
import { enlarged, legend, type Part, times, upright } from '../../parts/part';
import type { Box } from '../../parts/picture';

/** In the picture's units. A card's own are larger by its scale. */
export const CARD = { x: 14, y: 9, width: 732, height: 246 };

interface Card {
  readonly scale: number;
  readonly sockets: readonly [x: number, y: number, columns: number, rows: number];
  readonly fingersWidth: number;
  readonly parts: readonly Part[];
}

const OHMS = [1000, 4700, 470, 10000, 2200, 330, 6800];

/** Gates have fourteen pins, and the rest sixteen. */
function logicRow(x: number, y: number, step: number, markings: string): Part[] {
  return markings
    .split(' ')
    .map((marking, index) => logicChip(x + index * step, y, marking, /^74[0-4]/.test(marking) ? 14 : 16));
}

function resistorRow(x: number, y: number, count: number): Part[] {
  return times(count, (index) => upright(resistor(x + 9 * index, y, OHMS[(index + x) % OHMS.length])));
}

function ram(x: number, y: number, columns: number, count: number): Part[] {
  return times(count, (chip) =>
    socketedChip(x + 57 * (chip % columns), y + 33 * Math.floor(chip / columns), '4002', 'grey-trace'),
  );
}

function card(scale: number, sockets: Card['sockets'], fingers: number, pitch: number, parts: Part[]): Card {
  return {
    scale,
    sockets,
    fingersWidth: fingers * pitch * scale,
    parts: [
      edgeFingers(CARD.width / scale / 2, CARD.height / scale - 12, fingers, pitch),
      ...socketFootprints(...sockets),
      ...parts,
    ],
  };
}

export const CARDS: Readonly<Record<Sim4Model, Card>> = {
  'sim4-01': card(4 / 3, [351, 19.5, 2, 2], 36, 9, [
    legend(57, 19, 'SIM4-01', 17),
    legend(57, 34, 'MCS-4 MICRO COMPUTER', 6.6),
    legend(447, 14, 'PROM', 8),
    legend(288, 14, 'RAM', 8),
    legend(153, 14, 'CPU', 8),
    enlarged(socketedChip(153, 39, '4004', 'grey-trace'), 4 / 3),
    ...ram(258, 36, 2, 4),
    trimmer(24, 57),
    trimmer(48, 57),
    logicChip(90, 57, '9602'),
    ...logicRow(141, 75, 54, '9316 3205'),
    ...times(5, (index) => transistor(21 + 18 * index, 87)),
    ...resistorRow(18, 117, 9),
    ...logicRow(141, 105, 57, '3404 3404 3205 7430'),
    ...logicRow(141, 138, 57, '7400 7430 7475 7475 7475 7475'),
    ...times(3, (index) => transistor(465 + 18 * index, 135)),
    ...times(2, (index) => upright(diode(522 + 9 * index, 141))),
    legend(462, 161, 'TTY', 8),
    ...times(3, (index) => resistor(501, 153 + 8 * index, OHMS[index])),
    electrolytic(39, 147, '22µF'),
    electrolytic(72, 166, '22µF'),
    discCapacitor(87, 144),
    ...[30, 51].map((y) => upright(discCapacitor(210, y))),
  ]),
  'sim4-02': card(1, [351, 10.5, 4, 4], 43, 12, [
    legend(60, 22, 'SIM4-02', 21),
    legend(60, 40, 'MCS-4 MICRO COMPUTER', 7.8),
    enlarged(socketedChip(57, 69, '4004', 'grey-trace'), 4 / 3),
    upright(legend(105, 69, 'CPU', 10)),
    ...ram(147, 27, 4, 16),
    trimmer(21, 105),
    trimmer(45, 105),
    logicChip(87, 105, '9602'),
    ...times(6, (index) => transistor(18 + 17 * index, 132)),
    ...resistorRow(15, 159, 11),
    ...logicRow(147, 162, 57, '9316 3205 3404 3404'),
    ...logicRow(36, 195, 56, '7400 7430 7430 7475 3205 3205'),
    electrolytic(36, 225, '22µF'),
    ...[78, 96].map((x) => discCapacitor(x, 225)),
    legend(646, 228, 'TTY', 10),
    ...times(3, (index) => transistor(672 + 19 * index, 228)),
  ]),
};

export function socketsBox(model: Sim4Model): Box & { readonly scale: number } {
  const {
    scale,
    sockets: [x, y, columns, rows],
  } = CARDS[model];
  return {
    x: CARD.x + x * scale,
    y: CARD.y + y * scale,
    width: columns * SOCKET_CELL.width,
    height: rows * SOCKET_CELL.height,
    scale,
  };
}
