// Our programs that run on more than one kind of board.

import type { OwnProgramFacts } from '../machine';

export const GREETING: OwnProgramFacts = {
  name: 'greeting',
  description: 'Prints a line on the teletype, through bit 0 of RAM port 0.',
  file: 'kits/greeting.asm',
  cpu: '4004',
  tape: 'greeting',
};

export const CHASER: OwnProgramFacts = {
  name: 'chaser',
  description: 'A light runs along the lamps of ROM ports 0 to 3. TEST holds it.',
  file: 'kits/chaser.asm',
  cpu: '4004',
};
