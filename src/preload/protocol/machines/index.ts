// The machines, by the names that the command line and saved benches know them by.

import { AT4004 } from './at4004';
import { BUSICOM } from './busicom';
import { MOD80 } from './mod80';
import { SIM4_01, SIM4_02 } from './sim4';

export const MACHINE_FACTS = {
  mod80: MOD80,
  'sim4-01': SIM4_01,
  'sim4-02': SIM4_02,
  at4004: AT4004,
  busicom: BUSICOM,
};

/** The computer that stands beside the teletype. */
export const COMPUTER = 'mod80';

/** The kit on a new bench. */
export const FIRST_KIT = 'sim4-02';
