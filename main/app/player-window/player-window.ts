import { join } from 'node:path';
import { BrowserWindow, Menu, screen, type WebContents } from 'electron';
import * as v from 'valibot';
import { t } from '../../../shared/messages/catalogue.ts';
import { PLAYER_PAGE_QUERY, PLAYER_SCALES } from '../../../shared/player-window.ts';
import { JsonFile } from '../../files/json-file.ts';
import { forwardPlayerEvents } from '../events.ts';
import { sendEvent, serveCalls } from '../ipc.ts';
import type { Services } from '../services.ts';
import { pagePreferences } from '../shell/confine.ts';
import { bringToFront, loadPage } from '../window.ts';
import { mayPlayerCall } from './allowed-calls.ts';
import { playerBounds, type Point, type Size } from './bounds.ts';
import { Coordinate } from './call-schemas.ts';

const PlaceFile = v.object({ version: v.literal(1), x: Coordinate, y: Coordinate });

type AnswerCall = (name: unknown, request: unknown) => unknown;

/** The torn-off player's window. It is open while the setting `playerTornOff` is on. */
export class PlayerWindow {
  readonly #services: Services;
  readonly #mainWindow: BrowserWindow;
  readonly #answerCall: AnswerCall;
  readonly #placeFile: JsonFile<v.InferOutput<typeof PlaceFile>>;
  #window: BrowserWindow | undefined;
  #skinSize: Size | undefined;
  #size: Size | undefined;
  #place: Point | undefined;
  /** Opened by the launch, and so not to take the keyboard from the main window. */
  #isRestored = false;
  #unfollow: (() => void) | undefined;

  constructor(services: Services, mainWindow: BrowserWindow, answerCall: AnswerCall) {
    const { dataDir, problems } = services;
    this.#services = services;
    this.#mainWindow = mainWindow;
    this.#answerCall = answerCall;
    this.#placeFile = new JsonFile(join(dataDir, 'player-window.json'), PlaceFile, problems.report);
  }

  /** Call it once the main page has loaded. */
  start(): void {
    const { settings } = this.#services;
    let { playerScale } = settings.current;
    const follow = (): void => {
      if (!settings.current.playerTornOff) this.#destroy();
      else if (!this.#window) this.#open();
      else if (playerScale !== settings.current.playerScale) this.#layOut();
      playerScale = settings.current.playerScale;
    };
    this.#unfollow = settings.changed.listen(follow);
    follow();
    this.#isRestored = this.#window !== undefined;
  }

  /** For quitting: the setting stays, so that the player is back at the next launch. */
  close(): Promise<void> {
    this.#unfollow?.();
    this.#destroy();
    return this.#placeFile.flush();
  }

  fit(skinSize: Size): void {
    this.#skinSize = skinSize;
    this.#layOut();
    if (this.#window?.isVisible() !== false) return;
    if (this.#isRestored) this.#window.showInactive();
    else this.#window.show();
    this.#isRestored = false;
  }

  move(place: Point): void {
    // With the size left out, it creeps on displays whose scale is not whole.
    this.#window?.setBounds({ ...place, ...this.#size });
    this.#remember(place);
  }

  showMain(): void {
    bringToFront(this.#mainWindow);
  }

  /** The system's own menu, because the page's could not reach beyond so small a window. */
  showMenu(): void {
    const { settings } = this.#services;
    Menu.buildFromTemplate([
      { label: t('playerWindow.showMain'), click: () => this.showMain() },
      { type: 'separator' },
      ...PLAYER_SCALES.map((playerScale) => ({
        label: t('playerWindow.scale', { count: playerScale }),
        type: 'radio' as const,
        checked: playerScale === settings.current.playerScale,
        click: () => settings.update({ playerScale }),
      })),
      { type: 'separator' },
      { label: t('playerWindow.close'), click: () => settings.update({ playerTornOff: false }) },
    ]).popup({ window: this.#window });
  }

  #open(): void {
    this.#place ??= this.#placeFile.load();
    const window = (this.#window = new BrowserWindow({
      title: t('playerWindow.title'),
      show: false,
      frame: false,
      alwaysOnTop: true,
      resizable: false,
      maximizable: false,
      fullscreenable: false,
      roundedCorners: false,
      acceptFirstMouse: true,
      backgroundColor: '#000000',
      webPreferences: pagePreferences(),
    }));
    const pageUrl = this.#mainWindow.webContents.getURL() + PLAYER_PAGE_QUERY;
    serveCalls(window.webContents, pageUrl, (name, request) => {
      if (!mayPlayerCall(name)) throw new Error('Unknown call');
      return this.#answerCall(name, request);
    });
    const unlisteners = forwardEvents(this.#services, window.webContents);
    window.on('page-title-updated', (event) => event.preventDefault());
    window.on('move', () => window.isVisible() && this.#remember(window.getBounds()));
    window.on('closed', () => {
      for (const unlisten of unlisteners) unlisten();
      if (this.#window !== window) return;
      this.#window = undefined;
      this.#services.settings.update({ playerTornOff: false });
    });
    loadPage(window, pageUrl);
  }

  #destroy(): void {
    const window = this.#window;
    this.#window = undefined;
    window?.destroy();
  }

  #layOut(): void {
    if (!this.#window || !this.#skinSize) return;
    const display = screen.getDisplayMatching(
      this.#place ? { ...this.#place, ...(this.#size ?? this.#skinSize) } : this.#mainWindow.getBounds(),
    );
    const bounds = playerBounds(
      this.#skinSize,
      this.#services.settings.current.playerScale,
      display,
      this.#place,
    );
    this.#size = { width: bounds.width, height: bounds.height };
    // Some systems hold a window that cannot be resized to its size, even against its own program.
    this.#window.setResizable(true);
    this.#window.setBounds(bounds);
    this.#window.setResizable(false);
  }

  #remember({ x, y }: Point): void {
    this.#place = { x, y };
    this.#placeFile.save(() => ({ version: 1, x, y }));
  }
}

function forwardEvents(services: Services, page: WebContents): (() => void)[] {
  const { languages, output } = services;
  return [
    ...forwardPlayerEvents(services, page),
    languages.changed.listen((translation) => sendEvent(page, 'language', { translation })),
    output.sleepTimer.changed.listen((state) => sendEvent(page, 'sleepTimer', state)),
  ];
}
