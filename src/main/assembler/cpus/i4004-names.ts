// What the 4004's assemblers have called its registers, its pairs and the conditions of JCN.

type Names = ReadonlyMap<string, number>;

const hexDigit = (value: number): string => value.toString(16).toUpperCase();

function spellings(values: number[], spell: (value: number) => string[]): Names {
  return new Map(values.flatMap((value) => spell(value).map((name) => [name, value] as const)));
}

/** R10 is also RA. */
export const REGISTER_NAMES = spellings([...Array(16).keys()], (register) => [
  `R${register}`,
  `R${hexDigit(register)}`,
]);

/** P5 is also R1011, R10R11 and RARB. */
export const PAIR_NAMES = spellings([0, 2, 4, 6, 8, 10, 12, 14], (first) => [
  `P${first / 2}`,
  `R${first}${first + 1}`,
  `R${first}R${first + 1}`,
  `R${hexDigit(first)}R${hexDigit(first + 1)}`,
]);

/** After T, C or A, Intel's N means "not zero": CN is a carry of 1, and the opposite of NC. */
export const CONDITION_NAMES: Names = new Map(
  Object.entries({
    ...{ TZ: 1, T0: 1, T: 1, TN: 9, T1: 9, NT: 9 },
    ...{ CN: 2, C1: 2, C: 2, CZ: 10, C0: 10, NC: 10 },
    ...{ AZ: 4, A0: 4, Z: 4, AN: 12, NZA: 12, NZ: 12 },
  }),
);
