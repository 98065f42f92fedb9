// What can be said of a 4004 or 4040 opcode without running it. MCS-40 User's Manual, chapter 1.

const words = (text: string): readonly string[] => text.split(' ');

const BY_HIGH_HALF = words('- JCN FIM FIN JUN JMS INC ISZ ADD SUB LD XCH BBL LDM');
const BY_LOW_HALF: Readonly<Partial<Record<number, readonly string[]>>> = {
  0x0: words('NOP HLT BBS LCR OR4 OR5 AN6 AN7 DB0 DB1 SB0 SB1 EIN DIN RPM'),
  0xe: words('WRM WMP WRR WPM WR0 WR1 WR2 WR3 SBM RDM RDR ADM RD0 RD1 RD2 RD3'),
  0xf: words('CLB CLC IAC CMC CMA RAL RAR TCC DAC TCS STC DAA KBP DCL'),
};
const TWO_BYTES = new Set<string | undefined>(['JCN', 'FIM', 'JUN', 'JMS', 'ISZ']);

/** Undefined for the three codes that not even the 4040 has. */
export function mnemonicOf(opcode: number): string | undefined {
  if ((opcode & 0xe1) === 0x21) return opcode < 0x30 ? 'SRC' : 'JIN';
  const group = BY_LOW_HALF[opcode >> 4];
  return group ? group.at(opcode & 15) : BY_HIGH_HALF[opcode >> 4];
}

/** The register, the even register of the pair, the condition, the page or the value in the low half. */
export function operandOf(opcode: number): number | undefined {
  if (BY_LOW_HALF[opcode >> 4]) return undefined;
  return opcode & (opcode >> 5 === 1 ? 14 : 15);
}

export function byteCountOf(opcode: number): number {
  return TWO_BYTES.has(mnemonicOf(opcode)) ? 2 : 1;
}

/** FIN has one byte, but takes a second cycle to fetch its data. */
export function cycleCountOf(opcode: number): number {
  return mnemonicOf(opcode) === 'FIN' ? 2 : byteCountOf(opcode);
}

export function isDefinedOn4004(opcode: number): boolean {
  return opcode === 0 || (opcode >= 0x10 && opcode < 0xfe);
}
