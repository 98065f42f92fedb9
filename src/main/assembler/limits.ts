/** Far above real use, and low enough that a runaway source is refused quickly. */
export const LIMITS = {
  lineLength: 10_000,
  /** Brackets, prefix operators and calls of functions inside one another. */
  expressionDepth: 100,
  /** Macro calls, repeat blocks and included files inside one another; and sections. */
  blockDepth: 100,
  /** Lines in one pass, with everything included and expanded. */
  lines: 500_000,
  /** Characters read plus bytes made in one pass. */
  characters: 16_000_000,
  errors: 100,
  warnings: 100,
  /** Passes end at this many, or sooner if together they have spent the lines or characters of one. */
  passes: 1_000,
  /** However long the source is. */
  guaranteedPasses: 4,
  /** The work of all readings of a source with errors, in lines, after which none is begun that could only give advice. */
  workToAdvise: 200_000,
  /** The same, after which no other processor or kind of dialect is tried. */
  workToChoose: 2_000_000,
} as const;
