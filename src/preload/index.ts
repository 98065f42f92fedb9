// The one bridge between the sandboxed window and the main process.

import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, CHANNELS, type Frame, type Reply } from './protocol/bridge';

const listeners = new Set<Parameters<Bridge['onFrame']>[0]>();

ipcRenderer.on(CHANNELS.frame, (_event, frame: Frame) => {
  const drawings = [...listeners].map(async (listener) => listener(frame));
  void Promise.all(drawings).finally(() => ipcRenderer.send(CHANNELS.drawn));
});

const bridge: Bridge = {
  send: (request) => ipcRenderer.invoke(CHANNELS.request, request) as Promise<Reply>,
  onFrame: (listener) => {
    listeners.add(listener);
    ipcRenderer.send(CHANNELS.ready);
    return () => void listeners.delete(listener);
  },
};

contextBridge.exposeInMainWorld('intellec', bridge);
