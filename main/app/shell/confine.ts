// What a page may not do. docs/security.md holds this against Electron's checklist.
import { join } from 'node:path';
import { app, type Session, type WebContents, type WebPreferences } from 'electron';
import { mayUseDevice } from '../radio/usb-permission.ts';

/** The same sandbox for every window. They share one session, and so its permissions. */
export function pagePreferences(): WebPreferences {
  return {
    preload: join(import.meta.dirname, '../preload/preload.cjs'),
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    // The spell checker would download dictionaries.
    spellcheck: false,
    autoplayPolicy: 'no-user-gesture-required',
  };
}

/** Call it before Electron is ready. It holds for every page, whoever makes it. */
export function confinePages(): void {
  // For what a content security policy does not cover. The development server is on localhost.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND, EXCLUDE localhost');
  app.on('web-contents-created', (_event, page) => confinePage(page));
}

function confinePage(page: WebContents): void {
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-attach-webview', (event) => event.preventDefault());
  page.on('will-frame-navigate', (event) => {
    const isReload = event.isMainFrame && event.url === page.getURL();
    if (!isReload) event.preventDefault();
  });
}

export function confineSession(session: Session, pageUrl: string): void {
  session.setPermissionRequestHandler((_page, permission, grant) => grant(permission === 'fullscreen'));
  // This shows the page the outputs and lets it choose one. Microphones and cameras come under 'media'.
  session.setPermissionCheckHandler((_page, permission: string) => permission === 'speaker-selection');
  session.setDevicePermissionHandler((request) => mayUseDevice(pageUrl, request));
  session.setSpellCheckerLanguages([]);
  session.on('will-download', (event) => event.preventDefault());
}
