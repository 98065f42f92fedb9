// What the window may ask of the scope.

import { z } from 'zod';
import { MOST_SCOPE_COLUMNS, SCOPE_BAUDS, SCOPE_CURSORS, type ScopeRequest } from '../../../preload/protocol';
import type { Fields } from '../../emulator/schema';
import type { Scope } from '../scope/scope';
import { flag, machine } from './fields';
import { type Handler, type Handlers, saveFile } from './handler';

const VCD_FILES = [{ name: 'Value change dump', extensions: ['vcd'] }];

const ticks = z.int().min(0);
const signal = z.int().min(0);
const cursor = z.enum(SCOPE_CURSORS);

function onScope<Asked>(fields: Fields<Asked>, use: (scope: Scope, request: Asked) => void): Handler<Asked> {
  return { fields, handle: (request, { live }) => use(live.scope, request) };
}

export const SCOPE_HANDLERS: Handlers<ScopeRequest> = {
  openScope: onScope(
    { machine, columns: z.int().min(1).max(MOST_SCOPE_COLUMNS) },
    (scope, { machine, columns }) => scope.show(machine, columns),
  ),
  closeScope: onScope({}, (scope) => scope.close()),
  zoomScope: onScope({ factor: z.number().positive(), about: ticks.nullable() }, (scope, { factor, about }) =>
    scope.zoom(factor, about),
  ),
  panScope: onScope({ screens: z.number() }, (scope, { screens }) => scope.pan(screens)),
  followScope: onScope({ on: flag }, (scope, { on }) => scope.follow(on)),
  showScopeSignals: onScope(
    { signals: z.array(signal).max(1_000).readonly(), on: flag },
    (scope, { signals, on }) => scope.showSignals(signals, on),
  ),
  decodeScopeSignal: onScope({ signal, baud: z.literal(SCOPE_BAUDS).nullable() }, (scope, { signal, baud }) =>
    scope.decode(signal, baud),
  ),
  placeScopeCursor: onScope(
    { cursor, at: ticks, signal: signal.nullable(), within: ticks },
    (scope, { cursor, at, signal, within }) => scope.placeCursor(cursor, at, signal, within),
  ),
  stepScopeCursor: onScope(
    { cursor, signal, to: z.enum(['earlier', 'later']) },
    (scope, { cursor, signal, to }) => scope.stepCursor(cursor, signal, to),
  ),
  clearScopeCursors: onScope({}, (scope) => scope.clearCursors()),
  goToScopeEdge: onScope({ signal, at: ticks, within: ticks }, (scope, { signal, at, within }) =>
    scope.goToEdge(signal, at, within),
  ),
  exportScope: {
    fields: {},
    handle: (_, context) => {
      // Made before the dialog opens, since the bench runs on behind it.
      const { name, bytes } = context.live.scope.dump(context.warn);
      return saveFile(context, 'Export VCD', name, VCD_FILES, () => bytes);
    },
  },
};
