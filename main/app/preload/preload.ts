import { contextBridge, ipcRenderer, webUtils, type IpcRendererEvent } from 'electron';
import { AUDIO_PORT_CHANNEL, CALL_CHANNEL, EVENT_CHANNEL, type Bridge } from '../../../shared/api.ts';

const bridge: Bridge = {
  call: (name, ...request) => ipcRenderer.invoke(CALL_CHANNEL, name, ...request) as never,
  listen: (name, listener) => {
    const channel = `${EVENT_CHANNEL}:${name}`;
    const relay = (_event: IpcRendererEvent, payload: unknown): void => listener(payload as never);
    ipcRenderer.on(channel, relay);
    return () => void ipcRenderer.off(channel, relay);
  },
  pathOf: (file) => webUtils.getPathForFile(file as File),
};

contextBridge.exposeInMainWorld('spindle', bridge);
ipcRenderer.on(AUDIO_PORT_CHANNEL, ({ ports }) =>
  window.postMessage(AUDIO_PORT_CHANNEL, window.origin, ports),
);
