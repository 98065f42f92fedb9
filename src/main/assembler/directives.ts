// The pseudo-instructions of the MCS-8 Assembly Language Programming Manual, sections 3.2 and 3.14,
// and those that later 8080 sources use.

import type { SymbolKind } from './assembly';
import { BYTE, operandRange } from './cpus/cpu';
import { asciiOf } from './expression';
import { MACRO_DIRECTIVES } from './macros';
import { expectOperands, nameOf, plainText, stringIn } from './operands';
import type { Operation } from './operands';
import type { Pass } from './pass';

export type Directive = (statement: Operation, pass: Pass) => void;

/** These take the last label as the name to define. */
export const NAMING_DIRECTIVES: ReadonlySet<string> = new Set(['EQU', 'SET', 'MACRO']);
/** These are obeyed even among lines that are being skipped. */
export const CONDITIONAL_DIRECTIVES: ReadonlySet<string> = new Set(['IF', 'ELSE', 'ENDIF']);

/** These shaped a printed listing, or chose what is the only choice here. */
const WITHOUT_EFFECT = 'TITLE SUBTTL NAME PAGE EJECT ASEG .8080 .LIST .XLIST .LALL .SALL .XALL'.split(' ');
const SIZE = operandRange(2, 0, 0xffff, 'a size (0 to 65535)');

function assignment(kind: SymbolKind): Directive {
  return (statement, pass) => {
    const name = nameOf(statement);
    pass.define(name, kind, pass.evaluate(expectOperands(statement, 1)[0]));
  };
}

const addressIn = (statement: Operation, pass: Pass): number | undefined =>
  pass.evaluate(expectOperands(statement, 1)[0], pass.cpu.address);

const TABLE: Record<string, Directive> = {
  EQU: assignment('equ'),
  SET: assignment('set'),

  DB(statement, pass) {
    const bytes = expectOperands(statement, 1, Infinity).flatMap((operand) => {
      const text = stringIn(operand);
      return text ? asciiOf(text) : (pass.evaluate(operand, BYTE) ?? 0) & 0xff;
    });
    pass.emit(bytes, statement);
  },

  DW(statement, pass) {
    const words = expectOperands(statement, 1, Infinity).map((operand) => pass.evaluate(operand) ?? 0);
    pass.emit(
      words.flatMap((word) => pass.cpu.wordBytes(word)),
      statement,
    );
  },

  DS(statement, pass) {
    const operands = expectOperands(statement, 1, 2);
    const size = pass.evaluate(operands[0], SIZE) ?? 0;
    pass.show(pass.here);
    if (operands.length === 1) return pass.reserve(size, statement);
    const filler = (pass.evaluate(operands[1], BYTE) ?? 0) & 0xff;
    pass.emit(new Array<number>(size).fill(filler), statement);
  },

  ORG(statement, pass) {
    pass.counter.moveTo(addressIn(statement, pass) ?? pass.here);
    pass.show(pass.counter.address);
  },

  '.PHASE'(statement, pass) {
    pass.counter.runAt(addressIn(statement, pass) ?? pass.here);
  },

  '.DEPHASE'(statement, pass) {
    expectOperands(statement, 0);
    pass.counter.runAt(pass.counter.loadAddress);
  },

  END(statement, pass) {
    pass.end(statement.operands.length > 0 ? addressIn(statement, pass) : undefined);
  },

  IF(statement, pass) {
    const { operation, field } = statement;
    const condition = { start: field.at(0)?.start ?? operation.end, tokens: field };
    const value = pass.block.assembling ? pass.evaluate(condition) : undefined;
    pass.block.openIf(value === undefined ? undefined : value !== 0, pass.line, operation.start);
  },

  ELSE(statement, pass) {
    pass.block.takeElse(statement.operation.start);
    expectOperands(statement, 0);
  },

  ENDIF(statement, pass) {
    pass.block.closeIf(statement.operation.start);
  },

  INCLUDE(statement, pass) {
    const { context } = pass.block;
    const { name, lines } = pass.includes.open(statement, pass.line, context.files);
    pass.read(lines, { ...context, files: [...context.files, name] }, statement.operation.start);
  },

  ERROR(statement, pass) {
    pass.reject(plainText(statement, pass.line.text) || 'ERROR was reached', statement.operation.start);
  },

  ...MACRO_DIRECTIVES,
  ...Object.fromEntries(WITHOUT_EFFECT.map((name) => [name, () => undefined])),
};

export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map(Object.entries(TABLE));
