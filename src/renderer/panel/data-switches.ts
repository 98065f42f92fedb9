/** A row of data switches, once those in the mask have been set. */
export function withSwitchesSet(
  before: number,
  { value, mask = ~0 }: { readonly value: number; readonly mask?: number },
): number {
  return (before & ~mask) | (value & mask);
}
