// Copper for a drawn board. It leaves real pins and never crosses itself, but it follows no schematic.

import { type Part, type Pin, PITCH } from './part';

const GRID = PITCH / 2;
const MARGIN = 3;
const SHORTEST = 3;
const SHORTEST_BETWEEN_VIAS = 12;
/** One try at a trace between two vias for so many cells. */
const CELLS_PER_TRY = 22;

const COVERED = 1;
const VIA = 2;

type Cell = readonly [column: number, row: number];
type Leg = readonly [dx: number, dy: number, cells: number];

/** SVG paths. A via is a subpath of no length, which a round cap makes a dot. */
export interface Copper {
  readonly traces: string;
  readonly vias: string;
}

/** Whole numbers under a limit, the same on every run (Park and Miller's generator). */
function dice(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => (state = (state * 16807) % 0x7fffffff) % limit;
}

export function routeTraces(width: number, height: number, parts: readonly Part[]): Copper {
  const [columns, rows] = [Math.floor(width / GRID), Math.floor(height / GRID)];
  const taken = new Uint8Array(columns * rows);
  const roll = dice(4004);
  const copper = { traces: '', vias: '' };
  const isFree = (column: number, row: number): boolean =>
    Math.min(column, row, columns - column, rows - row) >= MARGIN && !taken[row * columns + column];
  const point = ([column, row]: Cell): string => `${column * GRID} ${row * GRID}`;

  /** Follows the legs until something is in the way. */
  function walk([column, row]: Cell, legs: readonly Leg[]): Cell[] {
    const cells: Cell[] = [];
    for (const [dx, dy, length] of legs) {
      for (let step = 0; step < length; step++) {
        const crosses = dx !== 0 && dy !== 0 && !isFree(column + dx, row) && !isFree(column, row + dy);
        if (crosses || !isFree(column + dx, row + dy)) break;
        cells.push([(column += dx), (row += dy)]);
      }
      if (cells.length === 0) break;
    }
    return shortened(cells);
  }

  /** Ends a trace early rather than let its via touch another. */
  function shortened(cells: readonly Cell[]): Cell[] {
    const isCrowded = ([column, row]: Cell): boolean =>
      [-1, 1, -columns, columns].some((step) => taken[row * columns + column + step] === VIA);
    let length = cells.length;
    while (length > 0 && isCrowded(cells[length - 1])) length--;
    return cells.slice(0, length);
  }

  function drill([column, row]: Cell): void {
    taken[row * columns + column] = VIA;
    copper.vias += `M${point([column, row])}h0`;
  }

  function lay(start: string, cells: readonly Cell[]): void {
    for (const [column, row] of cells) taken[row * columns + column] = COVERED;
    copper.traces += `M${start}L${cells.map(point).join(' ')}`;
    drill(cells[cells.length - 1]);
  }

  function leave(part: Part, { x, y, heading: [dx, dy] }: Pin, side: number): void {
    const [acrossX, acrossY] = [Math.abs(dy) * side, Math.abs(dx) * side];
    const slant = (cells: number): Leg => [dx + acrossX, dy + acrossY, cells];
    const start: Cell = [Math.round((part.x + x) / GRID), Math.round((part.y + y) / GRID)];
    const cells = walk(start, [
      [dx, dy, 1 + roll(2)],
      slant(1 + roll(2)),
      [acrossX, acrossY, roll(3) === 0 ? 0 : roll(26)],
      slant(2),
      [dx, dy, roll(14)],
    ]);
    if (cells.length >= SHORTEST) lay(`${part.x + x} ${part.y + y}`, cells);
  }

  for (const { x, y, width: across, height: down } of parts) {
    const [left, right] = [Math.round((x - across / 2) / GRID), Math.round((x + across / 2) / GRID)];
    for (
      let row = Math.max(0, Math.round((y - down / 2) / GRID));
      row <= Math.round((y + down / 2) / GRID);
      row++
    )
      taken.fill(COVERED, row * columns + Math.max(0, left), row * columns + Math.min(columns, right + 1));
  }
  for (const part of parts) {
    // The pin that is furthest along goes first, so that the rest fan out beside its trace.
    const side = roll(2) === 0 ? -1 : 1;
    for (const pin of side < 0 ? part.pins : [...part.pins].reverse()) leave(part, pin, side);
  }
  for (let tries = taken.length / CELLS_PER_TRY; tries > 0; tries--) {
    const [along, jog] = [roll(2) * 2 - 1, roll(2) * 2 - 1];
    const cells = walk(
      [roll(columns), roll(rows)],
      [[along, 0, 6 + roll(40)], [along, jog, 2], roll(3) === 0 ? [0, jog, roll(30)] : [along, 0, roll(40)]],
    );
    if (cells.length < SHORTEST_BETWEEN_VIAS) continue;
    lay(point(cells[0]), cells);
    drill(cells[0]);
  }
  return copper;
}
