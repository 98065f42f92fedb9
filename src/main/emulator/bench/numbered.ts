// Chips, and tapes on the shelf, each have a number that is never used again.

export const MOST_NUMBERED = 10_000;

export function areDistinct(values: readonly unknown[]): boolean {
  return new Set(values).size === values.length;
}

export function haveOwnIds(things: readonly { id: number }[], nextId: number): boolean {
  const ids = things.map(({ id }) => id);
  return areDistinct(ids) && ids.every((id) => id < nextId);
}
