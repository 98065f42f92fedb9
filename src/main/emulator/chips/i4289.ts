// The part of the Intel 4289, and of the 4008/4009 before it, that lets WPM and RPM reach a page of program RAM.
// MCS-40 User's Manual, on the 4289's program memory operations. Left out: its I/O bus.

export class I4289 {
  /** The last SRC, and above it the page if there are several. */
  address = 0;
  /** The FIRST/LAST flip-flop, which WPM and RPM share: used singly, they get out of step. */
  isFirst = true;

  /** Which half is first is a matter of wiring: the low one in the manual, the high one in the Intellec 4. */
  constructor(
    private readonly ram: Uint8Array,
    private readonly firstHalf: 'low' | 'high',
  ) {}

  /** RPM. */
  read(): number {
    return (this.ram[this.address] >> this.nextShift()) & 15;
  }

  /** WPM. */
  write(data: number): void {
    const shift = this.nextShift();
    this.ram[this.address] = (this.ram[this.address] & ~(15 << shift)) | (data << shift);
  }

  reset(): void {
    this.isFirst = true;
  }

  private nextShift(): number {
    const isHigh = this.isFirst === (this.firstHalf === 'high');
    this.isFirst = !this.isFirst;
    return isHigh ? 4 : 0;
  }
}
