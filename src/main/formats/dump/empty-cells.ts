// A spreadsheet's cell that holds no number. Passed over, it would move every later byte down.

import type { FileMessages } from '../input-error';
import { LineReader } from '../line-reader';
import { countsByOne } from './headings';
import { type DumpLine, EMPTY_CELL, textAfter } from './lines';
import { commonest, isNumber } from './numbers';

const ERROR_CELL =
  /(?<=(?:^|[,;\t])"?)(?:(?<=(?:[,\t]|[\w"];)"?)#{2,}|#{2,}(?="?[,;\t]\S)|#N\/?[ADV]|#[¡¿]?[A-Z/0]+[!?]|Err:\d+|NaN|N\/A|n\/a|-?inf)(?="?(?:$|[,;\t]))/gm;
const SEMICOLON_BEFORE_CELL = /;"?[\w$]/g;
/** Rows that are shorter may be one instruction each. */
const NARROWEST_TABLE = 4;
const EMPTY_SINGLE_CELL = /^\s*(?:"")?$/;
const EMPTY_ROW = /^(?:\t+|;+)$/;
/** A spreadsheet shows these for a number that is too wide for its column. */
const TOO_WIDE = /^"?#{2,}"?$/;

/** Between commas. A cell of two lines would lose the bytes after it. */
export function checkCells(
  { number, text, numbers }: DumpLine,
  messages: FileMessages,
  count = numbers.length,
): void {
  if (/(?:^|,)[\s"]*,/.test(text.slice(0, numbers[count - 1]?.end ?? 0)))
    throw messages.error(EMPTY_CELL, number);
  if (numbers[count - 1]?.end === text.length && /(?:^|,)"[^"]+$/.test(text))
    throw messages.error('the last cell of this line has no closing quote', number);
}

/** What a spreadsheet puts in a cell that has no value would pass for a comment or a title, and shift the bytes after it. */
export function checkNoErrorCell(text: string, messages: FileMessages): void {
  const reader = new LineReader(text);
  for (let line; (line = reader.next(ERROR_CELL)) !== undefined;) {
    ERROR_CELL.lastIndex = 0;
    const found = ERROR_CELL.exec(line);
    // After two blanks comes a column of characters, which may spell anything.
    const before = line.slice(0, found?.index);
    if (found && !/\S {2}|^\s*[;#/]/.test(before))
      throw messages.error(`${JSON.stringify(found[0].slice(0, 24))} is not a number`, reader.number);
  }
}

/** Where semicolons part the cells, a row whose first is empty would pass for a comment. */
export function checkFirstCells(text: string, messages: FileMessages): void {
  const reader = new LineReader(text);
  let [isSheet, doubtful] = [false, 0];
  for (let line; (line = reader.next(SEMICOLON_BEFORE_CELL)) !== undefined;) {
    const cells = line
      .replace(/["\s]/g, '')
      .split(';')
      .filter((cell) => cell !== '');
    if (cells.length === 0 || !cells.every(isNumber)) continue;
    if (!/^(?:"")?;/.test(line)) isSheet ||= cells.length >= 2 && !/\s;|;\s/.test(line);
    else if (doubtful === 0 && (isSheet || !countsByOne(cells))) doubtful = reader.number;
    if (isSheet && doubtful > 0) throw messages.error(EMPTY_CELL, doubtful);
  }
}

/** Tabs also indent and align, so a cell counts as empty only in a column that another row fills. */
export function checkTabbedCells(rows: readonly DumpLine[], messages: FileMessages): void {
  const table = rows
    .map((row) => ({ row, columns: tabColumnsOf(row) }))
    .filter(({ columns }) => columns.length > 0);
  const hasTabsBetween = table.some(({ columns }) => columns.length > 1);
  if (!hasTabsBetween || table.length < rows.length) return;
  const filled = [...new Set(table.flatMap(({ columns }) => columns))].sort((a, b) => a - b);
  const holed = table.find(({ columns }) =>
    columns.some((column, index) => column !== (table.length > 1 ? filled[index] : columns[0] + index)),
  );
  if (holed) throw messages.error(EMPTY_CELL, holed.row.number);
}

/** None, unless there is a tab between every two of its numbers. */
function tabColumnsOf({ text, numbers, leadingTabs }: DumpLine): number[] {
  const columns: number[] = [];
  let [column, from] = [leadingTabs, 0];
  for (const { end } of numbers) {
    const tabs = text.slice(from, end).split('\t').length - 1;
    if (tabs === 0 && from > 0) return [];
    columns.push((column += tabs));
    from = end;
  }
  return columns;
}

/** For a list with no addresses, where nothing else would show a lost byte. These layouts may be meant, so it only warns. */
export function warnOfEmptyCells(text: string, rows: readonly DumpLine[], messages: FileMessages): void {
  const widest = rows.reduce((most, { numbers }) => Math.max(most, numbers.length), 0);
  const short = shortRowOf(rows, widest);
  const line = short?.row.number ?? emptyRowOf(text, rows, widest);
  const cause = short
    ? `this line has ${short.row.numbers.length} of the ${short.full} bytes that others have`
    : 'this line has no number';
  if (line !== undefined)
    messages.warn(`${cause}; if a byte is missing here, those after it have moved`, line);
}

/** A row before the last that is shorter than the table is wide. */
function shortRowOf(rows: readonly DumpLine[], widest: number): { row: DumpLine; full: number } | undefined {
  const lengths = rows.map(({ numbers }) => numbers.length);
  const usual = commonest(lengths);
  const isTable =
    usual >= NARROWEST_TABLE && 2 * lengths.filter((length) => length === usual).length > rows.length;
  if (!isTable && !isSheet(rows, widest)) return undefined;
  const full = isTable ? usual : widest;
  const row = rows.slice(0, -1).find(({ numbers }) => numbers.length < full);
  return row && { row, full };
}

/** A spreadsheet gives every row the same number of commas. Tabs at the end of a line are often lost. */
function isSheet(rows: readonly DumpLine[], width: number): boolean {
  const commasAfter = (row: DumpLine): number =>
    textAfter(row)
      .replace(/[^\s",].*/, '')
      .split(',').length - 1;
  const fillsWidth = (row: DumpLine): boolean =>
    row.text.includes(',') && row.numbers.length + commasAfter(row) === width;
  return rows.every(fillsWidth) || rows.every((row) => tabColumnsOf(row).length > 0);
}

/** The number of the first line that may be a row with nothing in it. */
function emptyRowOf(text: string, rows: readonly DumpLine[], width: number): number | undefined {
  if (!isSheet(rows, width)) return undefined;
  const [first, last] = [rows[0].number, rows[rows.length - 1].number];
  const isDoubleSpaced = rows.length > 2 && rows.every(({ number }, index) => number === first + 2 * index);
  const reader = new LineReader(text);
  let followsComment = false;
  for (let line; (line = reader.next()) !== undefined;) {
    const { number } = reader;
    if (line.trim() !== '') followsComment = /^\s*[;#/-]/.test(line);
    if (width === 1 && TOO_WIDE.test(line.trim())) return number;
    if (number > last || !(width === 1 ? EMPTY_SINGLE_CELL : EMPTY_ROW).test(line)) continue;
    const isSpacing = number < first ? followsComment || number < first - 1 : isDoubleSpaced;
    if (line === '""' || !isSpacing) return number;
  }
  return undefined;
}
