import { contextBridge, ipcRenderer, webFrame, webUtils, type IpcRendererEvent } from 'electron';
import { AUDIO_PORT_CHANNEL, CALL_CHANNEL, EVENT_CHANNEL, type Bridge } from '../../../shared/api.ts';
import { VIDEO_PORT_CHANNEL } from '../../../shared/video/protocol.ts';
import { trimCachesAsPicturesPass } from './trim-caches.ts';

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
trimCachesAsPicturesPass();
ipcRenderer.on(VIDEO_PORT_CHANNEL, ({ ports }, id: number) =>
  window.postMessage(`${VIDEO_PORT_CHANNEL}:${id}`, window.origin, ports),
);

let hasHadOutput = false;
ipcRenderer.on(AUDIO_PORT_CHANNEL, ({ ports }) => {
  // A replaced worklet's thread never collects its garbage again, tens of megabytes, unless it is made to.
  if (hasHadOutput) webFrame.clearCache();
  hasHadOutput = true;
  window.postMessage(AUDIO_PORT_CHANNEL, window.origin, ports);
});
