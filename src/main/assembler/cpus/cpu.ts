import { hexNumber } from '../../formats/hex-digits';

/** What an operand may be. */
export interface OperandKind {
  /** 0 for a field of the opcode; otherwise how many bytes it adds. */
  readonly size: 0 | 1 | 2;
  /** Says what is wrong with a value, if anything. */
  problem(value: number, address: number): string | undefined;
}

export interface Instruction {
  readonly operands: readonly OperandKind[];
  /** The bytes, from one value for each operand. Their number never depends on the values. */
  encode(values: readonly number[]): number[];
  /** Says what is wrong with operands that are each right by themselves. */
  problem?(values: readonly number[]): string | undefined;
}

/** All that the assembler knows of a processor. */
export interface Cpu {
  /** Names that have a value before the first line. */
  readonly registers: ReadonlyMap<string, number>;
  readonly instructions: ReadonlyMap<string, Instruction>;
  readonly address: OperandKind;
  readonly memorySize: number;
  /** A 16-bit value in the order that DW stores it. */
  wordBytes(value: number): number[];
}

export function operandRange(
  size: OperandKind['size'],
  least: number,
  most: number,
  what: string,
): OperandKind {
  return {
    size,
    problem: (value) =>
      value >= least && value <= most ? undefined : `${value < 10 ? value : hexNumber(value)} is not ${what}`,
  };
}

export const BYTE = operandRange(1, -0x100, 0xff, 'a byte (-256 to 255)');
export const WORD: OperandKind = { size: 2, problem: () => undefined };
