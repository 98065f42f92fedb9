// What keeps any input from exhausting the stack or the memory. docs/console.md lists these.

/** In characters, and after a macro's arguments have been put in. */
export const LONGEST_LINE = 2_000;
export const MOST_PARENTHESES = 32;
/** Blocks, macro calls and included files within one another. */
export const DEEPEST_NESTING = 64;
/** In characters: a block, a macro's text, or what one call makes of that. */
export const LONGEST_BLOCK = 100_000;
