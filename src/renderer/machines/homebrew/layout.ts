// Where things are on the board. It is no one builder's: the places are ours.

import type { Size } from '../../controls/use-size';
import type { PortGrid } from '../../kits/ports';
import { SOCKET_CELL } from '../../kits/sockets';
import type { Box } from '../../parts/picture';

export const PICTURE: Size = { width: 849, height: 384 };

export const MEMORY: Box = { x: 456, y: 10.5, width: 4 * SOCKET_CELL.width, height: 4 * SOCKET_CELL.height };
export const EPROM_BUTTONS: Box = { x: 186, y: 180, width: 266, height: 30 };
export const PORTS: PortGrid = { left: 70, width: 696, columns: 8, rows: { ROM: 231, RAM: 277, input: 327 } };
export const LEVERS: Box = { x: 768, y: 228, width: 72, height: 122 };

/** The larger chip is drawn over life size, and its label lies under it. */
export const EPROM = { x: MEMORY.x + MEMORY.width / 2, y: 96, scale: 2.2 };
export const EPROM_LABEL: Box = { x: MEMORY.x + 36, y: 162, width: MEMORY.width - 72, height: 28 };
