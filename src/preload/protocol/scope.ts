// The scope: a machine's pins against emulated time.

import type { Messages } from './message';

export type ScopeRequest = Messages<{ setScopeOpen: { on: boolean } }>;

export type ScopeView = object;
