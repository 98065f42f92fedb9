// The native menus. Control with a letter is a key of the teletype's, so no shortcut here uses it.

import { Menu, type MenuItemConstructorOptions } from 'electron';
import { CARD_ADDRESS, MONITOR_ADDRESS, RAM_KILOBYTES } from '../emulator/intellec/memory';
import type { LiveBench } from '../host/live-bench';
import type { Request } from '../host/requests';

type Item = MenuItemConstructorOptions;

const IS_MAC = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };

function shortcut(key: string): string {
  return IS_MAC ? `Cmd+${key}` : `Ctrl+Shift+${key}`;
}

export interface MenuActions {
  ask(request: Request): unknown;
  openBench(): void;
  saveBenchAs(): void;
}

export class AppMenu {
  private ticks = '';

  constructor(
    private readonly live: LiveBench,
    private readonly actions: MenuActions,
  ) {}

  /** Builds the menus anew if their ticks no longer tell the truth. */
  update(): void {
    const ticks = `${this.live.fullSpeed} ${this.live.bench.intellec.memory.ramKilobytes}`;
    if (ticks === this.ticks) return;
    this.ticks = ticks;
    const menus = [this.file(), this.edit(), this.machine(), this.view()];
    Menu.setApplicationMenu(Menu.buildFromTemplate(IS_MAC ? [{ role: 'appMenu' }, ...menus] : menus));
  }

  private item(label: string, request: Request, more: Item = {}): Item {
    return { label, click: () => void this.actions.ask(request), ...more };
  }

  private file(): Item {
    return {
      label: '&File',
      submenu: [
        this.item('Open Tape…', { type: 'openTape', reader: 'teletype' }, { accelerator: shortcut('O') }),
        this.item('Save Punched Tape…', { type: 'savePunchedTape', punch: 'teletype' }),
        this.item('Save Paper as Text…', { type: 'savePaper', terminal: 'teletype' }),
        SEPARATOR,
        this.item('Open Chip…', { type: 'openChip', place: { in: 'drawer' } }),
        this.item('Fit a Monitor Dump…', {
          type: 'fitImageFile',
          socket: (MONITOR_ADDRESS - CARD_ADDRESS) >> 8,
        }),
        SEPARATOR,
        { label: 'Open Bench…', click: () => this.actions.openBench() },
        { label: 'Save Bench As…', click: () => this.actions.saveBenchAs() },
        SEPARATOR,
        { role: 'quit', accelerator: shortcut('Q') },
      ],
    };
  }

  private edit(): Item {
    return {
      label: '&Edit',
      submenu: [
        { role: 'cut', accelerator: shortcut('X') },
        { role: 'copy', accelerator: shortcut('C') },
        { role: 'paste', accelerator: shortcut('V') },
        { role: 'selectAll', accelerator: shortcut('A') },
        SEPARATOR,
        this.item('Tear Off the Paper', { type: 'tearOffPaper', terminal: 'teletype' }),
      ],
    };
  }

  private machine(): Item {
    const { fullSpeed, bench } = this.live;
    return {
      label: '&Machine',
      submenu: [
        this.item(
          'Full Speed',
          { type: 'setFullSpeed', on: !fullSpeed },
          { type: 'checkbox', checked: fullSpeed, accelerator: 'F2', registerAccelerator: false },
        ),
        this.item('Start the Monitor', { type: 'startMonitor' }, { accelerator: shortcut('M') }),
        SEPARATOR,
        ...RAM_KILOBYTES.map((kilobytes) =>
          this.item(
            `${kilobytes}K of RAM`,
            { type: 'fitRam', kilobytes },
            { type: 'radio', checked: kilobytes === bench.intellec.memory.ramKilobytes },
          ),
        ),
      ],
    };
  }

  private view(): Item {
    return {
      label: '&View',
      submenu: [
        { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    };
  }
}
