import { hexByte, hexWord } from '../formats/hex-digits';
import type { AssembledLine, Assembly } from './assembly';

const BYTES_PER_ROW = 4;
/** A longer run of one value is not spelled out. */
const LONGEST_FILL = 32;
const PAGE_WIDTH = 80;

/** Address, bytes, line number and text for every line (`+` marks an expansion), then the symbols. */
export function formatListing({ lines, symbols }: Assembly): string {
  const rows: string[] = [];
  let file: string | undefined;
  for (const line of lines) {
    if (line.file !== file) rows.push(...(file === undefined ? [] : ['']), `FILE ${line.file}`, '');
    file = line.file;
    for (const row of rowsOf(line)) rows.push(row);
  }
  return [...rows, '', 'SYMBOLS', '', ...symbolRows(symbols)].map((row) => `${row.trimEnd()}\n`).join('');
}

function* rowsOf({ address, bytes, value, line, expanded, text }: AssembledLine): Generator<string> {
  const code = (offset: number): string =>
    `${hexWord(address + offset)} ${bytes
      .slice(offset, offset + BYTES_PER_ROW)
      .map(hexByte)
      .join(' ')}`;
  const left = bytes.length > 0 ? code(0) : value === undefined ? '' : hexWord(value);
  // The text begins at a tab stop, so its own tabs line up as they do in the source.
  yield `${left.padEnd(16)}${String(line).padStart(6)}${expanded ? '+' : ' '} ${text}`;
  if (bytes.length > LONGEST_FILL && bytes.every((byte) => byte === bytes[0])) {
    yield `  ${hexByte(bytes[0])} up to ${hexWord(address + bytes.length - 1)}`;
    return;
  }
  for (let offset = BYTES_PER_ROW; offset < bytes.length; offset += BYTES_PER_ROW) yield code(offset);
}

function symbolRows(symbols: Assembly['symbols']): string[] {
  const cells = Array.from(symbols, ([name, { value }]) => `${hexWord(value)} ${name}`);
  const longest = cells.reduce((most, cell) => Math.max(most, cell.length), 0);
  const width = Math.min(longest + 3, PAGE_WIDTH);
  const columns = Math.floor(PAGE_WIDTH / width);
  const rows: string[] = [];
  for (let first = 0; first < cells.length; first += columns) {
    rows.push(
      cells
        .slice(first, first + columns)
        .map((cell) => cell.padEnd(width))
        .join(''),
    );
  }
  return rows;
}
