// The main process's end of the bridge.

import { type BrowserWindow, ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { CHANNELS, type Reply } from '../../preload/protocol';
import { InputError } from '../formats/input-error';
import type { FileChooser } from '../host/file-chooser';
import { fulfil } from '../host/fulfil';
import type { LiveBench } from '../host/live-bench';
import { type Request, requestSchema } from '../host/requests';
import { FrameMaker } from '../host/view/frame';

export class WindowLink {
  /** Null until the page says that it is listening. */
  private frames: FrameMaker | null = null;
  private windowIsDrawing = false;
  private awaitingFrame: (() => void)[] = [];

  constructor(
    private readonly window: BrowserWindow,
    private readonly live: LiveBench,
    private readonly chooser: FileChooser,
  ) {
    ipcMain.on(CHANNELS.ready, (event) => {
      if (!this.isFromPage(event)) return;
      this.frames = new FrameMaker(live);
      this.windowIsDrawing = false;
    });
    ipcMain.on(CHANNELS.drawn, (event) => {
      if (this.isFromPage(event)) this.windowIsDrawing = false;
    });
    ipcMain.handle(CHANNELS.request, async (event, message: unknown): Promise<Reply> => {
      if (!this.isFromPage(event)) return { ok: false, message: "only the Intellec's own page may ask that" };
      const request = requestSchema.safeParse(message);
      if (!request.success) return { ok: false, message: z.prettifyError(request.error) };
      const reply = await this.ask(request.data);
      await new Promise<void>((resolve) => this.awaitingFrame.push(resolve));
      return reply;
    });
  }

  /** The page and the menu both ask through this. A refusal is also shown to the user. */
  async ask(request: Request): Promise<Reply> {
    try {
      await fulfil(request, this.live, this.chooser);
      return { ok: true };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.live.tell('error', error.message);
      return { ok: false, message: error.message };
    }
  }

  /** A window that is still drawing is sent nothing: its next frame will hold all that it missed. */
  sendFrame(): void {
    const lamps = this.live.takeLamps();
    if (this.windowIsDrawing || this.window.isDestroyed()) return;
    const frame = this.frames?.next(lamps);
    if (frame) {
      this.windowIsDrawing = true;
      this.window.webContents.send(CHANNELS.frame, frame);
    }
    for (const resolve of this.awaitingFrame.splice(0)) resolve();
  }

  private isFromPage({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
    return !this.window.isDestroyed() && senderFrame === this.window.webContents.mainFrame;
  }
}
