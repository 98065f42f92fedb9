// What the eye makes of lamps that flicker faster than it can follow.

/** A steady loop's duty cycles waver with where the frame happens to cut it; the eye cannot see so little. */
const LEAST_VISIBLE_CHANGE = 0.02;

/** The list that was shown, unless the eye could tell the new one from it. */
export function steadied(shown: readonly number[] | undefined, lamps: readonly number[]): readonly number[] {
  const looksTheSame = (was: number, lamp: number): boolean =>
    was === lamps[lamp] ||
    (was % 1 !== 0 && lamps[lamp] % 1 !== 0 && Math.abs(was - lamps[lamp]) < LEAST_VISIBLE_CHANGE);
  return shown?.every(looksTheSame) ? shown : lamps;
}
