import type { Switches } from '../../emulator/machines/busicom/keys';
import type { SourceFlags } from '../assembler-options';
import type { PlacedFile } from '../option-values';
import type { Speed } from '../teletype/stdio';

export interface KitOptions extends SourceFlags {
  readonly prom?: readonly string[];
  readonly rom?: readonly PlacedFile[];
  readonly dialect?: string;
  readonly limit?: number;
  readonly speed?: Speed;
  readonly go?: number;
  readonly keys?: string;
  readonly decimals?: string;
  readonly rounding?: Switches['rounding'];
}
