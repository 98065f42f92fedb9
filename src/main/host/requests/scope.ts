// What the window may ask of the scope.

import type { ScopeRequest } from '../../../preload/protocol';
import { flag } from './fields';
import type { Handlers } from './handler';

export const SCOPE_HANDLERS: Handlers<ScopeRequest> = {
  setScopeOpen: { fields: { on: flag }, handle: ({ on }, { live }) => void (live.scope.isOpen = on) },
};
