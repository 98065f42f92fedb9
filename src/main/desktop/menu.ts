// Keeps the native menus in step with the bench.

import { Menu } from 'electron';
import type { LiveBench } from '../host/live-bench';
import { type MenuActions, type MenuState, menuTemplate } from './menu-template';

export class AppMenu {
  private shown = '';

  constructor(
    private readonly live: LiveBench,
    private readonly actions: MenuActions,
  ) {}

  /** Builds the menus anew if they no longer tell the truth. */
  update(): void {
    const { control, bench, undo, debug } = this.live;
    const computer = bench.computerInUse;
    const state: MenuState = {
      fullSpeed: control.fullSpeed,
      computer: computer.name,
      fittings: computer.fittings ?? [],
      undo: undo.action,
      isInPast: debug.timeline.present !== null,
    };
    const text = JSON.stringify(state);
    if (text === this.shown) return;
    this.shown = text;
    Menu.setApplicationMenu(
      Menu.buildFromTemplate(menuTemplate(state, this.actions, process.platform === 'darwin')),
    );
  }
}
