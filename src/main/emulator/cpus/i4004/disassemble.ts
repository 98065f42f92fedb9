// 4004 and 4040 instructions, in the cross assembler's `modern` dialect.

import type { Disassembly } from '../../../../preload/protocol';
import { hexNumber } from '../../../formats/hex-digits';
import type { NameOf } from '../processor';
import { byteCountOf, mnemonicOf, operandKindsOf, operandOf, type OperandOf4004 } from './opcodes';

/** `bytes` may run past the instruction's end. */
export function disassemble4004(address: number, bytes: readonly number[], nameOf?: NameOf): Disassembly {
  const [opcode, second] = bytes;
  const mnemonic = mnemonicOf(opcode);
  const field = operandOf(opcode) ?? 0;
  const place = (target: number): string => nameOf?.(target) ?? hexNumber(target);
  const textOf: Readonly<Record<OperandOf4004, () => string>> = {
    register: () => `R${field}`,
    pair: () => `P${field / 2}`,
    condition: () => `${field}`,
    nibble: () => `${field}`,
    data: () => hexNumber(second),
    // A short jump stays in the page of the instruction that follows it.
    nearAddress: () => place(((address + 2) & 0xf00) | second),
    address: () => place((field << 8) | second),
  };
  const operands = operandKindsOf(opcode).map((kind) => textOf[kind]());
  const text =
    mnemonic === undefined ? `DB ${hexNumber(opcode)}` : `${mnemonic} ${operands.join(',')}`.trimEnd();
  return { address, bytes: bytes.slice(0, byteCountOf(opcode)), text };
}
