// The board with the CPU and the memory that are fitted, and the legends of its ports.

import { type JSX, memo } from 'react';
import type { ChipName } from '../../../preload/protocol';
import { HOMEBREW_PORTS, type HomebrewCpu } from '../../../preload/protocol/machines/homebrew';
import { portBox, type PortKind } from '../../kits/ports';
import { socketFootprints } from '../../kits/sockets';
import { CircuitBoard } from '../../parts/circuit-board';
import { Dip, DipSocket, footprint, logicChip, socketedChip } from '../../parts/dip';
import { crystal, discCapacitor, resistor } from '../../parts/discretes';
import { mounting } from '../../parts/hardware';
import { clearing, enlarged, legend, type Part, times, upright } from '../../parts/part';
import type { Box } from '../../parts/picture';
import { EPROM, EPROM_BUTTONS, EPROM_LABEL, LEVERS, MEMORY, PICTURE, PORTS } from './layout';

const BOARD = { width: PICTURE.width, height: PICTURE.height - 4 };
const PORT_TITLES: Readonly<Record<PortKind, string>> = { ROM: 'ROM OUT', RAM: 'RAM OUT', input: 'ROM IN' };
const PORT_KINDS = ['ROM', 'RAM', 'input'] as const;

const roomFor = ({ x, y, width, height }: Box): Part =>
  clearing(x + width / 2, y + height / 2, width, height);

const SOLDERED: readonly Part[] = [
  mounting(18, 18),
  mounting(18, BOARD.height - 18),
  mounting(BOARD.width - 15, BOARD.height - 15),
  legend(112, 22, '4289 BOARD', 21),
  legend(112, 41, 'SINGLE-BOARD COMPUTER', 8.6),
  legend(27, 81, 'CPU', 10),
  legend(336, 17, 'RAM', 10),
  ...times(16, (chip) => socketedChip(249 + 57 * (chip % 4), 42 + 36 * (chip >> 2), '4002', 'plastic')),
  crystal(33, 129, '5.185'),
  socketedChip(93, 129, '4201', 'plastic'),
  logicChip(171, 129, '74HC138'),
  socketedChip(90, 180, '4289', 'ceramic', 40),
  ...times(3, (index) => upright(resistor(177 + 9 * index, 81, [1000, 4700, 10000][index]))),
  upright(discCapacitor(132, 129)),
  upright(discCapacitor(168, 180)),
  roomFor(EPROM_BUTTONS),
  roomFor(LEVERS),
  roomFor({ x: 8, y: 218, width: PORTS.left + PORTS.width - 8, height: 156 }),
];

function processor(cpu: HomebrewCpu): Part {
  return cpu === '4040'
    ? enlarged(socketedChip(105, 81, cpu, 'ceramic', 24), 1.25)
    : enlarged(socketedChip(105, 81, cpu, 'grey-trace'), 5 / 3);
}

function largerChip(part: ChipName): Part[] {
  const outline = { pins: part === '2764' || part === '28C64' ? 28 : 24, isWide: true };
  // An EEPROM is erased electrically, and has no window.
  const hasWindow = part !== '28C64';
  const art = (
    <>
      <DipSocket {...outline} />
      <Dip {...outline} marking={part} finish={hasWindow ? 'ceramic' : 'plastic'} hasWindow={hasWindow} />
    </>
  );
  return [
    enlarged({ ...footprint(EPROM.x, EPROM.y, outline), art }, EPROM.scale),
    legend(EPROM.x, 30, 'PROGRAM MEMORY', 11),
    roomFor(EPROM_LABEL),
  ];
}

function PortLegends(): JSX.Element {
  const { left, width, rows } = PORTS;
  const rules = [rows.ROM - 12, rows.RAM - 12, rows.input - 17].map((y) => `M12 ${y}H${left + width}`);
  return (
    <g fontSize={12} fill="#f1f4e8">
      <path d={rules.join('')} stroke="#f1f4e8" strokeWidth={0.8} opacity={0.5} />
      {PORT_KINDS.map((kind) => (
        <g key={kind}>
          <text x={12} y={rows[kind] + 4} textAnchor="start">
            {PORT_TITLES[kind]}
          </text>
          {times(HOMEBREW_PORTS, (port) => {
            const { x, y } = portBox(PORTS, kind, port);
            return (
              <text
                key={port}
                x={x + (kind === 'input' ? 17 : 31)}
                textAnchor="end"
                y={y + 15}
                fill="#e3c478"
              >
                {port}
              </text>
            );
          })}
        </g>
      ))}
    </g>
  );
}

interface Props {
  readonly cpu: HomebrewCpu;
  readonly epromPart: ChipName | undefined;
}

export const HomebrewArt = memo(function HomebrewArt({ cpu, epromPart }: Props): JSX.Element {
  const memory = epromPart ? largerChip(epromPart) : socketFootprints(MEMORY.x, MEMORY.y, 4, 4);
  return (
    <>
      <CircuitBoard {...BOARD} laminate="purple-mask" parts={[...SOLDERED, processor(cpu), ...memory]} />
      <PortLegends />
    </>
  );
});
