import { Mcs4Inside } from '../../kits/inside';
import type { Face } from '../face';

export const HOMEBREW_FACE: Face<'4289'> = { Outside: () => <></>, Inside: Mcs4Inside };
