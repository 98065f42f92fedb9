// The commands that show or test the values of expressions. Multi-ICE Operating Instructions, chapters 3 and 4.

import { InputError } from '../../../formats/input-error';
import { BINARY_OPERATORS, type Expression, parseExpression, RELATIONS } from './expression-syntax';
import { isTrue, RADIXES, showAddress, showNumber } from './numbers';
import type { Scanner } from './scanner';
import type { CommandTable, Session } from './session';

type Piece = (session: Session) => string;

export const VALUE_COMMANDS: CommandTable = {
  EVALUATE: {
    help: [['EVALUATE value [SYMBOLIC]', 'show it in four radixes and ASCII, or from the nearest symbol']],
    parse(scanner) {
      const expression = parseExpression(scanner);
      const isSymbolic = scanner.accept('SYMBOLIC');
      return (session) => {
        const value = session.value(expression);
        session.print(isSymbolic ? fromNearestSymbol(session, value) : inEveryRadix(value));
      };
    },
  },

  BOOL: {
    help: [['BOOL condition', 'show TRUE or FALSE']],
    parse(scanner) {
      const truth = parseTruth(scanner);
      return (session) => session.print(truth(session));
    },
  },

  WRITE: {
    help: [["WRITE 'text', value, BOOL condition, ...", 'show them on one line']],
    parse(scanner) {
      const pieces: Piece[] = [];
      for (; !scanner.isAtEnd; scanner.accept(',')) pieces.push(parsePiece(scanner));
      return (session) => session.print(pieces.map((piece) => piece(session)).join(''));
    },
  },

  ASSERT: {
    help: [["ASSERT condition [, 'text']", 'end with an error if it is false']],
    parse(scanner) {
      const start = scanner.position;
      const condition = parseExpression(scanner);
      const text = scanner.textSince(start);
      const note = scanner.accept(',') ? `${scanner.expectToken('string', 'a message in quotes')}: ` : '';
      return (session) => {
        if (!isTrue(session.value(condition)))
          throw new InputError(`${note}ASSERT ${text} is false${failedValues(session, condition)}`);
      };
    },
  },
};

function parseTruth(scanner: Scanner): Piece {
  const condition = parseExpression(scanner);
  return (session) => (isTrue(session.value(condition)) ? 'TRUE' : 'FALSE');
}

function parsePiece(scanner: Scanner): Piece {
  if (scanner.accept('BOOL')) return parseTruth(scanner);
  if (scanner.next.kind === 'string' && !scanner.sees(BINARY_OPERATORS, scanner.afterNext)) {
    const { text } = scanner.take();
    return () => text;
  }
  const expression = parseExpression(scanner);
  // Amid prose, a decimal number needs no suffix.
  return (session) => shown(session, expression).replace(/T$/, '');
}

function shown(session: Session, expression: Expression): string {
  const value = session.value(expression);
  return session.show(value, value > 0xff ? 16 : 8);
}

/** The values that made a condition false, where it is plain which those are. */
function failedValues(session: Session, condition: Expression): string {
  if (condition.kind === 'binary' && RELATIONS.some((relation) => relation === condition.operator))
    return `: the left side is ${shown(session, condition.left)} and the right ${shown(session, condition.right)}`;
  return session.value(condition) === 0
    ? ''
    : `: its value is ${shown(session, condition)}, and only bit 0 counts`;
}

function inEveryRadix(value: number): string {
  const characters = String.fromCharCode((value >> 8) & 0x7f, value & 0x7f).replace(/[^ -~]/g, '');
  return `${RADIXES.map((radix) => showNumber(value, radix)).join(' ')} '${characters}'`;
}

function fromNearestSymbol({ symbols, debug }: Session, value: number): string {
  const below = [...new Map([...debug.target.program.symbols, ...symbols])].filter(([, at]) => at <= value);
  const nearest = below.sort(([, a], [, b]) => b - a).at(0);
  if (nearest === undefined) return showAddress(value);
  const [name, at] = nearest;
  return at === value ? `.${name}` : `.${name}+${showAddress(value - at)}`;
}
