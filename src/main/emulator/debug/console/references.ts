// Commands that begin with the thing to be shown or set: memory, a port, a register or a symbol.

import type { Register } from '../../../../preload/protocol';
import { InputError } from '../../../formats/input-error';
import { asciiCodes } from './expression';
import { type Expression, parseAddress, parseExpression } from './expression-syntax';
import { registerNamed, symbolValue } from './names';
import { fitted, showAddress, showNumber } from './numbers';
import { addressesIn, parseRange, rangeOf, type RangeSyntax } from './ranges';
import type { Scanner } from './scanner';
import type { CommandBody, Session } from './session';
import { type Space, SPACE_NAMES, type SpaceName, spaceOf, within } from './spaces';

const BITS_PER_ROW = 128;

/** Gives NAME=VALUE. */
type Display = (session: Session) => string;

export function parseReference(scanner: Scanner): CommandBody {
  const start = scanner.position;
  const space = scanner.accept(...SPACE_NAMES);
  if (space !== undefined) {
    const range = parseRange(scanner);
    if (scanner.accept('=')) {
      const values = scanner.list(() => parseExpression(scanner));
      return (session) => store(session, space, range, values);
    }
    if (range.end !== undefined) return (session) => session.printAll(rows(session, space, range));
  } else {
    const { kind, text } = scanner.next;
    if (kind !== 'word' && kind !== 'symbol') scanner.missing('a command');
    if (kind === 'word' && !scanner.sees(['=', ','], scanner.afterNext) && scanner.afterNext.kind !== 'end')
      throw new InputError(`${text} is not a command; HELP lists them`);
    scanner.take();
    if (scanner.accept('=')) {
      const value = parseExpression(scanner);
      return (session) => (kind === 'symbol' ? setSymbol : setRegister)(session, text, session.value(value));
    }
  }
  scanner.position = start;
  const displays = scanner.list(() => parseDisplay(scanner));
  return (session) => session.print(displays.map((display) => display(session)).join(' '));
}

function parseDisplay(scanner: Scanner): Display {
  const name = scanner.accept(...SPACE_NAMES);
  if (name !== undefined) {
    const address = parseAddress(scanner);
    return (session) => {
      const space = spaceOf(name, session.processor);
      return showCell(session, space, within(space, session.value(address)));
    };
  }
  if (scanner.next.kind === 'symbol') {
    const { text } = scanner.take();
    return (session) => `${text}=${session.show(symbolValue(text.slice(1), session.scope), 16)}`;
  }
  const word = scanner.expectToken('word', 'a register, a symbol or BYTE');
  return (session) => showRegister(session, { ...registerOf(session, word), name: word });
}

export function showRegister(session: Session, { name, value, bits }: Register): string {
  return `${name}=${session.show(value, bits)}`;
}

export function showCell(session: Session, space: Space, address: number): string {
  const label = space.name === 'PORT' ? showNumber(address, 'H', 8) : showAddress(address);
  return `${label}=${session.show(space.peek(session.processor, address), space.bits)}`;
}

/** An address that has a name begins a new row, under that name. */
function* rows(session: Session, name: SpaceName, range: RangeSyntax): Generator<string> {
  const { processor, program } = session.debug.target;
  const space = spaceOf(name, processor);
  const perRow = BITS_PER_ROW / Math.max(8, space.bits) / (session.base === 'Y' ? 2 : 1);
  let row: string[] = [];
  for (const address of addressesIn(rangeOf(range, space, session), space.stride)) {
    const label = name === 'BYTE' || name === 'WORD' ? program.nameOf(address) : undefined;
    if (row.length === perRow || (label !== undefined && row.length > 0)) {
      yield row.join(' ');
      row = [];
    }
    if (label !== undefined) yield `.${label}`;
    if (row.length === 0) row.push(showCell(session, space, address));
    else row.push(session.show(space.peek(processor, address), space.bits));
  }
  yield row.join(' ');
}

/** The values are repeated to fill a range. */
function store(session: Session, name: SpaceName, range: RangeSyntax, items: readonly Expression[]): void {
  const { timeline, machineName: machine } = session.debug;
  const space = spaceOf(name, session.processor);
  const given = items
    .flatMap((item) => {
      if (item.kind === 'string' && item.text !== '') return asciiCodes(item.text);
      return name === 'WORD' ? session.value(item) : session.datum(item);
    })
    .map((value) => fitted(value, space.bits, `a ${name}`));
  const { low, high } = rangeOf(range, space, session);
  const count = range.end === undefined ? given.length : addressesIn({ low, high }, space.stride).length;
  if (given.length > count)
    throw new InputError(`there are ${given.length} values, and the range holds ${count}`);
  within(space, low + count * space.stride - 1);

  const values = Array.from({ length: count }, (_, index) => given[index % given.length]);
  if (name === 'PORT')
    return values.forEach((value, offset) =>
      timeline.perform({ type: 'setPort', machine, port: low + offset, value }),
    );
  timeline.perform({
    type: 'setMemory',
    machine,
    space: name === 'CHARACTER' ? 'data' : 'code',
    address: low,
    values: Uint8Array.from(name === 'WORD' ? values.flatMap((word) => [word & 0xff, word >> 8]) : values),
  });
}

function registerOf({ processor }: Session, word: string): Register {
  const register = registerNamed(word, processor);
  if (register !== undefined) return register;
  throw new InputError(
    `${word} is not a command or a register of the ${processor.family}; HELP lists the commands`,
  );
}

export function setRegister(session: Session, word: string, value: number): void {
  const { timeline, machineName: machine } = session.debug;
  const { name, bits } = registerOf(session, word);
  timeline.perform({ type: 'setRegister', machine, name, value: fitted(value, bits, word) });
}

function setSymbol({ symbols, debug }: Session, symbol: string, value: number): void {
  const name = symbol.slice(1);
  if (symbols.has(name)) symbols.set(name, value);
  else if (debug.target.program.symbols.has(name))
    throw new InputError(`${symbol} is the program's and cannot change; BYTE ${symbol} = sets what is there`);
  else throw new InputError(`there is no symbol ${symbol}; DEFINE makes one`);
}
