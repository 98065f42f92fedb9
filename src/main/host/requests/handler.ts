// What the window may ask for: the bench's own commands, and those that involve files or real time.
// None of them carries a path. Only the user, in a dialog of the system's, can name one.

import { z } from 'zod';
import {
  bytes,
  command,
  commandSchema,
  count,
  name,
  placeSchema,
  stationSchema,
  terminalSchema,
  word,
} from '../../emulator/commands';
import { CARD_SOCKETS } from '../../emulator/chassis/memory';
import { burnRequestSchema } from './burning';
import { guideRequestSchema } from './guide';
import { debugRequestSchema, sourceRequestSchema } from './workbench';

export const requestSchema = z.discriminatedUnion('type', [
  ...commandSchema.options,
  ...burnRequestSchema.options,
  ...guideRequestSchema.options,
  ...sourceRequestSchema.options,
  ...debugRequestSchema.options,
  command('setFullSpeed', { on: z.boolean() }),
  command('undo', {}),
  command('restoreMonitor', {}),
  command('fitMonitorDump', {}),

  command('openTape', { reader: stationSchema }),
  command('dropTape', { reader: stationSchema, name, bytes }),
  command('mountLibraryTape', { reader: stationSchema, name }),
  command('loadLibraryTape', { name }),
  command('savePunchedTape', { punch: stationSchema }),
  command('saveShelvedTape', { id: count }),
  command('savePaper', { terminal: terminalSchema }),

  command('openChip', { place: placeSchema }),
  command('saveChip', { id: count }),
  // The address is that of a raw image, which does not say where it belongs.
  command('loadImageFile', { address: word }),
  command('fitImageFile', { socket: count.lt(CARD_SOCKETS) }),
  command('openKitProgram', { address: word }),
  command('fitOwnKitProgram', { name }),
]);

export type Request = z.infer<typeof requestSchema>;

/** Whether a valid request belongs to that group. */
export function isOf<Group extends Request>(
  group: z.ZodType<Group> & { readonly options: readonly z.ZodObject<{ type: z.ZodLiteral<string> }>[] },
  request: Request,
): request is Group {
  return group.options.some(({ shape }) => shape.type.value === request.type);
}
