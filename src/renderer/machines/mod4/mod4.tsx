import type { Mod4Model } from '../../../preload/protocol/machines/mod4';
import type { Face } from '../face';

export const MOD4_FACE: Face<Mod4Model> = { Outside: () => <></> };
