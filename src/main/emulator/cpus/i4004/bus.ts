// What a 4004 or 4040 sees of the chips around it. Every value is in the program's own logic, not a pin level.

/** The low half of an I/O instruction. The CPU only passes it on; the selected ROM or RAM decodes it. */
export const WRM = 0x0;
export const WMP = 0x1;
export const WRR = 0x2;
export const WPM = 0x3;
export const WR0 = 0x4;
export const SBM = 0x8;
export const RDM = 0x9;
export const RDR = 0xa;
export const ADM = 0xb;
export const RD0 = 0xc;
/** The 4040's RPM is outside that group, so it has a number beyond them. */
export const RPM = 0x10;

/** In each call, `ramCode` is the three bits that DCL last latched. */
export interface I4004Bus {
  /** Twelve bits of address, and above them the 4040's ROM bank. */
  fetch(address: number): number;
  /** True if the TEST pin is at logic 1, which is the low voltage. */
  test(): boolean;
  /** SRC. */
  select(ramCode: number, address: number): void;
  read(ramCode: number, operation: number): number;
  write(ramCode: number, operation: number, data: number): void;
  /** A 4040 has taken an interrupt. */
  acknowledgeInterrupt?(): void;
}
