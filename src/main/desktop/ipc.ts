// The main process's end of the bridge.

import { type BrowserWindow, ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { CHANNELS, type Reply } from '../../preload/protocol';
import { InputError } from '../formats/input-error';
import type { FileChooser } from '../host/file-chooser';
import { MAX_FILE_MEGABYTES } from '../host/files';
import type { LiveBench } from '../host/live-bench';
import { handleRequest, MalformedRequest, parseRequest } from '../host/requests/table';
import { FrameMaker } from '../host/view/frame';
import { machineViews } from '../host/view/view';
import { report } from './faults';
import { isTooLarge } from './message-size';
import { isOwnUrl } from './page';

const TOO_LARGE = `that is more than the bench takes at once, which is ${MAX_FILE_MEGABYTES} MB`;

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
      if (this.isFromPage(event)) this.startFrames();
    });
    window.webContents.on('render-process-gone', () => {
      this.frames = null;
      this.windowIsDrawing = false;
    });
    ipcMain.on(CHANNELS.drawn, (event) => {
      if (this.isFromPage(event)) this.windowIsDrawing = false;
    });
    ipcMain.handle(CHANNELS.request, async (event, message: unknown): Promise<Reply> => {
      if (!this.isFromPage(event)) return { ok: false, message: "only the Intellec's own page may ask that" };
      if (isTooLarge(message)) return { ok: false, message: report(live, new InputError(TOO_LARGE)) };
      const reply = await this.ask(message);
      live.control.markActive();
      await new Promise<void>((resolve) => this.awaitingFrame.push(resolve));
      return reply;
    });
  }

  /** The page and the menu both ask through this. A refusal or a fault is also shown to the user. */
  async ask(message: unknown): Promise<Reply> {
    try {
      await handleRequest(parseRequest(message, this.live.bench), this.live, this.chooser);
      return { ok: true };
    } catch (error) {
      return {
        ok: false,
        message: error instanceof MalformedRequest ? error.message : report(this.live, error),
      };
    }
  }

  /** A window that is still drawing is sent nothing: its next frame will hold all that it missed. */
  sendFrame(): void {
    const machines = machineViews(this.live.control);
    if (this.windowIsDrawing || this.window.isDestroyed()) return;
    try {
      const frame = this.frames?.next(machines);
      if (frame === undefined) return;
      this.windowIsDrawing = true;
      this.window.webContents.send(CHANNELS.frame, frame);
    } catch (error) {
      // What that frame held is in no later one, unless they begin again.
      this.startFrames();
      throw error;
    } finally {
      for (const resolve of this.awaitingFrame.splice(0)) resolve();
    }
  }

  private startFrames(): void {
    this.live.control.markActive();
    this.frames = new FrameMaker(this.live);
    this.windowIsDrawing = false;
  }

  private isFromPage({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
    const { window } = this;
    return !window.isDestroyed() && senderFrame === window.webContents.mainFrame && isOwnUrl(senderFrame.url);
  }
}
