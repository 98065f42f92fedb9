/** A row of data switches, once those in the mask have been set. With no mask, that is `all` of them. */
export function withSwitchesSet(
  before: number,
  { value, mask }: { readonly value: number; readonly mask?: number },
  all = 0xffff,
): number {
  const moved = mask ?? all;
  return (before & ~moved) | (value & moved);
}
