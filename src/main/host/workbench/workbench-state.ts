import { schema, type StateOf } from '../../emulator/schema';
import { pickedState } from './allowed-paths';
import { sourcesState } from './sources';

export const workbenchState = schema(({ z, part }) =>
  z.object({ sources: part(sourcesState), recent: z.array(part(pickedState)) }),
);

export type WorkbenchState = StateOf<typeof workbenchState>;
