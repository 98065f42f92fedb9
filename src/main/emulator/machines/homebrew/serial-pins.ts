// The pins that a terminal can be wired to, as text and as saved state.

import type { z } from 'zod';
import type { SerialPin } from '../../../../preload/protocol';
import { HOMEBREW_PORTS } from '../../../../preload/protocol/machines/homebrew';

export const TEST_PIN: SerialPin = { chip: 'test', port: 0, bit: 0, isInverted: false };

type Direction = 'input' | 'output';

/** A 4002's port has no inputs. */
const CHIPS: Readonly<Record<Direction, readonly SerialPin['chip'][]>> = {
  input: ['test', 'rom'],
  output: ['ram', 'rom'],
};

export function serialPinSchema(zod: typeof z, direction: Direction): z.ZodType<SerialPin> {
  return zod.object({
    chip: zod.enum(CHIPS[direction]),
    port: zod
      .int()
      .min(0)
      .max(HOMEBREW_PORTS - 1),
    bit: zod.int().min(0).max(3),
    isInverted: zod.boolean(),
  });
}

/** A port's number is decimal, or one hexadecimal letter. Undefined if the text names no such pin. */
export function pinNamed(text: string, direction: Direction): SerialPin | undefined {
  const [, slash, name, number = '0', bit = '0'] =
    /^(\/?)(?:test|(ram|rom)(1[0-5]|[\da-f])\.([0-3]))$/.exec(text.toLowerCase()) ??
    ([] as (string | undefined)[]);
  const chip = CHIPS[direction].find((each) => each === (name ?? 'test'));
  if (slash === undefined || chip === undefined) return undefined;
  return {
    chip,
    port: parseInt(number, number.length > 1 ? 10 : 16),
    bit: Number(bit),
    isInverted: slash !== '',
  };
}
