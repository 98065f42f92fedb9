// The machines. The names are those of the protocol's list.

import { at4004 } from './at4004/definition';
import { busicom } from './busicom/definition';
import { mod80 } from './mod80/definition';
import { sim4 } from './sim4/definition';

export const MACHINES = {
  mod80,
  'sim4-01': sim4('sim4-01'),
  'sim4-02': sim4('sim4-02'),
  at4004,
  busicom,
};
