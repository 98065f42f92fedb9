// The commands that look into the machine and its past. Multi-ICE Operating Instructions, chapter 5.

import type { BusCycle, Disassembly, Register, TraceEntry } from '../../../../preload/protocol';
import { hexByte, hexWord } from '../../../formats/hex-digits';
import { parseAddress, parseExpression } from './expression-syntax';
import { fitted, showAddress } from './numbers';
import { addressesIn, parseRange, rangeOf, type RangeSyntax } from './ranges';
import { showCell, showRegister } from './references';
import type { CommandSyntax, CommandTable, Session } from './session';
import { dataSpaceOf, spaceOf, within } from './spaces';

const TRACE_FOR_ALL = 1_000;
const INSTRUCTIONS_LISTED = 16;
const ADDRESSES_BETWEEN_YIELDS = 256;
const REGISTERS_PER_ROW = 10;
const INSTRUCTION_COLUMNS = 34;
/** These are other views of registers that are shown. */
const PAIR = /^(BC|DE|HL|PSW|P\d)$/;
const CYCLE_LETTERS: Partial<Record<BusCycle['kind'], string>> = {
  read: 'R',
  written: 'W',
  input: 'I',
  output: 'O',
};

export const INSPECT_COMMANDS: CommandTable = {
  REGISTER: registerDisplay('REGISTER', 'show the registers', ({ name }) => !PAIR.test(name)),
  FLAG: registerDisplay('FLAG', 'show the flags', ({ bits }) => bits === 1),

  DISASSEMBLE: {
    help: [
      ['DISASSEMBLE [range]', `list the instructions there, or ${INSTRUCTIONS_LISTED} from an address or PC`],
    ],
    parse(scanner) {
      const range: RangeSyntax = scanner.isAtEnd
        ? { start: { kind: 'word', text: 'PC' } }
        : parseRange(scanner);
      return (session) => session.printAll(listing(session, range));
    },
  },

  NESTING: {
    help: [['NESTING', 'show the calls that have not returned, the latest first']],
    parse: () => (session) => {
      const { processor, program } = session.debug.target;
      for (const { caller } of processor.stack.calls())
        session.print(`${session.showPlace(caller)} ${processor.disassemble(caller, program.nameOf).text}`);
    },
  },

  SEARCH: {
    help: [['SEARCH [DOUBLE] range [WITH MASK m] FOR v', 'show the bytes, or words, that match']],
    parse(scanner) {
      const size = scanner.accept('SINGLE', 'DOUBLE', 'CHARACTER');
      const name = size === 'DOUBLE' ? 'WORD' : size === 'CHARACTER' ? size : 'BYTE';
      const range = parseRange(scanner);
      const mask = scanner.accept('WITH') && scanner.expect('MASK') && parseExpression(scanner);
      scanner.expect('FOR');
      const target = parseExpression(scanner);
      return function* (session) {
        const space = spaceOf(name, session.processor);
        const cared = mask ? session.datum(mask) : 0xffff;
        const wanted = fitted(session.datum(target), space.bits, `a ${name}`) & cared;
        // Words overlap: every address is tried.
        for (const address of addressesIn(rangeOf(range, { ...space, stride: 1 }, session), 1)) {
          if ((space.peek(session.processor, address) & cared) === wanted)
            session.print(showCell(session, space, address));
          if (address % ADDRESSES_BETWEEN_YIELDS === 0) yield;
        }
      };
    },
  },

  PRINT: {
    help: [['PRINT [-n | ALL]', 'show the last instructions that ran, with their bus cycles']],
    parse(scanner) {
      const isAll = scanner.accept('ALL', '-') === 'ALL';
      const count = isAll || scanner.isAtEnd ? undefined : parseAddress(scanner);
      return function* (session) {
        const wanted = count ? session.count(count) : isAll ? TRACE_FOR_ALL : 1;
        if (wanted > 0) yield* session.printAll((yield* session.debug.trace(wanted)).map(traceRow));
      };
    },
  },

  TRACE: {
    help: [['TRACE = INSTRUCTIONS', 'the only form of trace, and always in force']],
    parse(scanner) {
      scanner.expect('=');
      scanner.expect('INSTRUCTION');
      return () => {};
    },
  },

  WHO: {
    help: [['WHO address', 'show which instruction last wrote there']],
    parse(scanner) {
      scanner.accept('WROTE');
      const where = parseAddress(scanner);
      return function* (session) {
        const space = dataSpaceOf(session.processor);
        const address = within(space, session.value(where));
        const writer = yield* session.debug.lastWriter(address);
        if (writer === null)
          return session.print(`NO INSTRUCTION HAS WRITTEN ${showAddress(address)} SINCE HISTORY BEGAN`);
        const ago = `${session.debug.time - writer.at} STATES AGO`;
        const by = writer.address === null ? 'THE OPERATOR' : describeWriter(session, writer.address);
        session.print(
          `${showAddress(address)}=${session.show(writer.value, space.bits)} WRITTEN ${ago} BY ${by}`,
        );
      };
    },
  },
};

function registerDisplay(
  form: string,
  meaning: string,
  isShown: (register: Register) => boolean,
): CommandSyntax {
  return {
    help: [[form, meaning]],
    parse: () => (session) => {
      const shown = session.processor.registers().filter(isShown);
      const texts = shown.map((register) => showRegister(session, register));
      while (texts.length > 0) session.print(texts.splice(0, REGISTERS_PER_ROW).join(' '));
    },
  };
}

function* listing(session: Session, range: RangeSyntax): Generator<string> {
  const { processor, program } = session.debug.target;
  const { low, high } = rangeOf(range, spaceOf('BYTE', processor), session);
  const [last, most] = range.end ? [high, Infinity] : [processor.codeSize - 1, INSTRUCTIONS_LISTED];
  for (let address = low, listed = 0; address <= last && listed < most; listed++) {
    const instruction = processor.disassemble(address, program.nameOf);
    const label = program.nameOf(address);
    if (label !== undefined) yield `.${label}`;
    yield instructionRow(instruction);
    address += instruction.bytes.length;
  }
}

function instructionRow({ address, bytes, text }: Disassembly): string {
  return `${hexWord(address)} ${bytes.map(hexByte).join(' ').padEnd(8)}  ${text}`;
}

function traceRow(entry: TraceEntry): string {
  const accesses = entry.cycles.flatMap(({ kind, address, data }) => {
    const letter = CYCLE_LETTERS[kind];
    return letter ? `${hexWord(address)}-${letter}-${hexByte(data)}` : [];
  });
  return [instructionRow(entry).padEnd(INSTRUCTION_COLUMNS), ...accesses].join(' ').trimEnd();
}

function describeWriter(session: Session, address: number): string {
  const { processor, program } = session.debug.target;
  const place = program.placeOf(address);
  const source = place ? `, ${place.file}:${place.line}` : '';
  return `${session.showPlace(address)} ${processor.disassemble(address, program.nameOf).text}${source}`;
}
