import type { BurnProgress } from '../../preload/protocol';

export const BURN_STEPS: Readonly<Record<BurnProgress['step'], string>> = {
  starting: 'Starting the monitor',
  reading: "R reads the chip's tape into RAM",
  burning: 'P burns it, a byte at a time',
  checking: 'C compares the chip with RAM',
};
