// The opcodes of the 4004 and the 4040, for the assembler and the disassembler. MCS-4 Assembly Language Programming
// Manual, chapter 3; MCS-40 User's Manual, chapter 1.

/** For each kind of operand: the bits of the opcode that it fills, and whether it takes a second byte. */
const OPERANDS = {
  register: { mask: 0xf, hasByte: false },
  // A pair goes by the number of its first register.
  pair: { mask: 0xe, hasByte: false },
  condition: { mask: 0xf, hasByte: false },
  nibble: { mask: 0xf, hasByte: false },
  data: { mask: 0, hasByte: true },
  nearAddress: { mask: 0, hasByte: true },
  address: { mask: 0xf, hasByte: true },
} as const;

export type OperandOf4004 = keyof typeof OPERANDS;
export type OpcodesOf4004 = Readonly<Record<string, readonly [opcode: number, ...operands: OperandOf4004[]]>>;

function series(names: string, firstOpcode: number): OpcodesOf4004 {
  return Object.fromEntries(names.split(' ').map((name, index) => [name, [firstOpcode + index]]));
}

export const OPCODES_OF_4004: OpcodesOf4004 = {
  NOP: [0x00],
  JCN: [0x10, 'condition', 'nearAddress'],
  FIM: [0x20, 'pair', 'data'],
  SRC: [0x21, 'pair'],
  FIN: [0x30, 'pair'],
  JIN: [0x31, 'pair'],
  JUN: [0x40, 'address'],
  JMS: [0x50, 'address'],
  INC: [0x60, 'register'],
  ISZ: [0x70, 'register', 'nearAddress'],
  ADD: [0x80, 'register'],
  SUB: [0x90, 'register'],
  LD: [0xa0, 'register'],
  XCH: [0xb0, 'register'],
  BBL: [0xc0, 'nibble'],
  LDM: [0xd0, 'nibble'],
  ...series('WRM WMP WRR WPM WR0 WR1 WR2 WR3 SBM RDM RDR ADM RD0 RD1 RD2 RD3', 0xe0),
  ...series('CLB CLC IAC CMC CMA RAL RAR TCC DAC TCS STC DAA KBP DCL', 0xf0),
};

export const OPCODES_ADDED_BY_4040 = series('HLT BBS LCR OR4 OR5 AN6 AN7 DB0 DB1 SB0 SB1 EIN DIN RPM', 0x01);

interface Decoded {
  readonly mnemonic: string;
  readonly operands: readonly OperandOf4004[];
  readonly mask: number;
  readonly byteCount: number;
}

const BY_OPCODE: (Decoded | undefined)[] = [];
for (const [mnemonic, [opcode, ...operands]] of Object.entries({
  ...OPCODES_OF_4004,
  ...OPCODES_ADDED_BY_4040,
})) {
  const mask = operands.length === 0 ? 0 : OPERANDS[operands[0]].mask;
  const byteCount = operands.some((operand) => OPERANDS[operand].hasByte) ? 2 : 1;
  for (let field = 0; field <= mask; field++)
    BY_OPCODE[opcode | (field & mask)] = { mnemonic, operands, mask, byteCount };
}

/** Undefined for the three codes that not even the 4040 has. */
export function mnemonicOf(opcode: number): string | undefined {
  return BY_OPCODE[opcode]?.mnemonic;
}

export function operandKindsOf(opcode: number): readonly OperandOf4004[] {
  return BY_OPCODE[opcode]?.operands ?? [];
}

/** The register, the even register of the pair, the condition, the page or the value in the low half. */
export function operandOf(opcode: number): number | undefined {
  const mask = BY_OPCODE[opcode]?.mask;
  return mask ? opcode & mask : undefined;
}

export function byteCountOf(opcode: number): number {
  return BY_OPCODE[opcode]?.byteCount ?? 1;
}

/** FIN has one byte, but takes a second cycle to fetch its data. */
export function cycleCountOf(opcode: number): number {
  return mnemonicOf(opcode) === 'FIN' ? 2 : byteCountOf(opcode);
}

export function isDefinedOn4004(opcode: number): boolean {
  return (mnemonicOf(opcode) ?? '') in OPCODES_OF_4004;
}
