// What the native menus hold. Control with a letter is a key of the teletype's, so no shortcut here uses it.

import type { MenuItemConstructorOptions } from 'electron';
import { COMPUTER, type MachineName, type Request } from '../../preload/protocol';
import type { Machine } from '../emulator/machine';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };

export interface MenuActions {
  ask(request: Request): unknown;
  newBench(): void;
  openBench(): void;
  saveBenchAs(): void;
}

/** All that the menus show of the bench. */
export interface MenuState {
  readonly fullSpeed: boolean;
  /** The one that the items on a monitor are for. */
  readonly computer?: MachineName;
  readonly fittings: NonNullable<Machine['fittings']>;
  readonly undo: string | null;
  readonly isInPast: boolean;
}

export function menuTemplate(state: MenuState, actions: MenuActions, isMac: boolean): Item[] {
  const { computer = COMPUTER } = state;
  const shortcut = (key: string): string => (isMac ? `Cmd+${key}` : `Ctrl+Shift+${key}`);
  const item = (label: string, request: Request, more: Item = {}): Item => ({
    label,
    click: () => void actions.ask(request),
    ...more,
  });

  const file: Item[] = [
    item('Open Tape…', { type: 'openTape', reader: 'teletype' }, { accelerator: shortcut('O') }),
    item('Save Punched Tape…', { type: 'savePunchedTape', punch: 'teletype' }),
    item('Save Paper as Text…', { type: 'savePaper', terminal: 'teletype' }),
    SEPARATOR,
    item('Open Chip…', { type: 'openChip', place: { in: 'drawer' } }),
    item('Fit a Monitor Dump…', { type: 'fitMonitorDump', machine: computer }),
    SEPARATOR,
    { label: 'New Bench', click: () => actions.newBench() },
    { label: 'Open Bench…', click: () => actions.openBench() },
    { label: 'Save Bench As…', click: () => actions.saveBenchAs() },
    // On macOS, Quit is in the application's own menu.
    ...(isMac ? [] : [SEPARATOR, { role: 'quit', accelerator: shortcut('Q') } as const]),
  ];
  const edit: Item[] = [
    // A single ampersand would mark the item's key.
    item(
      `Undo ${state.undo ?? ''}`.trimEnd().replaceAll('&', '&&'),
      { type: 'undo' },
      { enabled: state.undo !== null },
    ),
    // On macOS a text field has no undo keys unless a menu gives them.
    ...(isMac
      ? ([
          { role: 'undo', label: 'Undo Typing' },
          { role: 'redo', label: 'Redo Typing' },
        ] as const)
      : []),
    SEPARATOR,
    { role: 'cut', accelerator: shortcut('X') },
    { role: 'copy', accelerator: shortcut('C') },
    { role: 'paste', accelerator: shortcut('V') },
    { role: 'selectAll', accelerator: shortcut('A') },
    SEPARATOR,
    item('Tear Off the Paper', { type: 'tearOffPaper', terminal: 'teletype' }),
  ];
  const machine: Item[] = [
    item(
      'Full Speed',
      { type: 'setFullSpeed', on: !state.fullSpeed },
      { type: 'checkbox', checked: state.fullSpeed, accelerator: 'F2', registerAccelerator: false },
    ),
    // Cmd+M is Minimize.
    item(
      'Start the Monitor',
      { type: 'startMonitor', machine: computer },
      { accelerator: isMac ? 'Cmd+Shift+M' : shortcut('M') },
    ),
    item('Restore the Monitor', { type: 'restoreMonitor', machine: computer }),
    item('Return to the Present', { type: 'returnToPresent' }, { enabled: state.isInPast }),
    SEPARATOR,
    ...state.fittings.map(({ label, isChosen, action }) =>
      item(label, { type: 'operate', machine: computer, action }, { type: 'radio', checked: isChosen }),
    ),
  ];
  const view: Item[] = [
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    SEPARATOR,
    { role: 'togglefullscreen' },
  ];

  const help: Item[] = [
    item('Manual', { type: 'showHelp', topic: 'manual' }, { accelerator: 'F1', registerAccelerator: false }),
    item(
      'Keys',
      { type: 'showHelp', topic: 'keys' },
      { accelerator: 'Shift+F1', registerAccelerator: false },
    ),
  ];

  const menus: Item[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&Machine', submenu: machine },
    { label: '&View', submenu: view },
  ];
  const helpMenu: Item = { label: '&Help', role: 'help', submenu: help };
  return isMac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }, helpMenu] : [...menus, helpMenu];
}
