export const DONE = 0;
export const BAD_INPUT = 1;
export const BAD_USAGE = 2;
export const LIMIT_REACHED = 3;
