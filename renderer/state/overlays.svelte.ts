import type { LucideIcon } from '@lucide/svelte';
import type { Component } from 'svelte';
import type { Chapter } from '../../shared/audio-info.ts';
import type { MessageKey } from '../../shared/messages/catalogue.ts';
import type { Problem } from '../../shared/problem.ts';
import type { CaptureQuestion } from '../../shared/radio/session.ts';
import type { SmartPlaylist } from '../../shared/smart/playlists.ts';
import type { Item, TrackPart } from '../../shared/track.ts';
import { isMirrored } from '../input/direction.ts';

export interface Point {
  x: number;
  y: number;
}

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  chord?: string;
  /** Present on the items of a choice, and on a switch. */
  isChecked?: boolean;
  isSwitch?: boolean;
  startsGroup?: boolean;
  /** Chosen from a menu, it is given the menu's place, where it may show another. */
  run: (at?: Point) => unknown;
  /** For further keys, which the menu does not show. */
  actionOfChord?: (chord: string) => (() => unknown) | undefined;
}

export interface Menu {
  label: string;
  items: MenuItem[];
  at: Point;
  /** Which top corner of the menu lies at the point. */
  corner: 'left' | 'right';
}

export interface NameRequest {
  id: 'playlistName';
  title: string;
  /** On the button. */
  verb: string;
  name?: string;
  offersToReplace?: boolean;
  /** A problem keeps the dialog open. */
  submit: (name: string, replaces: boolean) => Promise<Problem | undefined>;
}

export interface ConfirmRequest {
  id: 'confirm';
  title: string;
  text: string;
  /** On the button that agrees. */
  verb: string;
  /** On the other, where that is not Cancel. */
  refusal?: string;
  /** Nothing can be lost, so the keyboard starts on the button that agrees. */
  isHarmless?: boolean;
  run: () => unknown;
}

export type DialogRequest =
  | ConfirmRequest
  | NameRequest
  | { id: 'component'; view: Component; props: object }
  | { id: 'addToPlaylist'; items: Item[] }
  | { id: 'smartRules'; playlist?: SmartPlaylist }
  | { id: 'search' | 'keys' | 'pitch' }
  | { id: 'unsavedPresets'; path: string }
  | { id: 'captureTuning'; question: CaptureQuestion }
  | { id: 'trackInfo'; path: string; part?: TrackPart }
  | { id: 'chapters'; path: string; chapters: Chapter[] };

/** A part of the sheet of keys. */
export interface KeyGroup {
  title: MessageKey;
  shortcuts: readonly { label: MessageKey; chords: string[]; shownChords?: string[] }[];
}

/** What lies over the window. */
export class Overlays {
  menu: Menu | undefined = $state.raw();
  dialog: DialogRequest | undefined = $state.raw();
  /** Gives what the rows being dragged stand for. */
  draggedItems: (() => Promise<Item[]>) | undefined;
  /** The keys of the plugin on screen, which lead the sheet. */
  pluginKeys: KeyGroup | undefined;

  get isOpen(): boolean {
    return this.menu !== undefined || this.dialog !== undefined;
  }

  /** Returns the function that takes them off the sheet again. */
  listKeys(group: KeyGroup): () => void {
    this.pluginKeys = group;
    return () => {
      if (this.pluginKeys === group) this.pluginKeys = undefined;
    };
  }

  showDialog(dialog: DialogRequest): void {
    this.dialog = dialog;
  }

  /** For the dialogs of a screen that is loaded lazily, which the window cannot name. */
  showComponent<Props extends object>(view: Component<Props>, props: NoInfer<Props>): void {
    this.dialog = { id: 'component', view: view as Component, props };
  }

  showMenu(label: string, items: MenuItem[], at: Point): void {
    this.menu = { label, items, at, corner: isMirrored(document.body) ? 'right' : 'left' };
  }

  showMenuBelow(button: Element, label: string, items: MenuItem[]): void {
    const box = button.getBoundingClientRect();
    const corner = isMirrored(button) ? 'left' : 'right';
    this.menu = { label, items, at: { x: box[corner], y: box.bottom }, corner };
  }

  close(): void {
    this.menu = undefined;
    this.dialog = undefined;
  }
}
