import type { LucideIcon } from '@lucide/svelte';

export interface Point {
  x: number;
  y: number;
}

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  chord?: string;
  /** Present on the items of a choice. */
  isChecked?: boolean;
  startsGroup?: boolean;
  run: () => unknown;
}

export interface Menu {
  label: string;
  items: MenuItem[];
  at: Point;
  /** Which top corner of the menu lies at the point. */
  corner: 'left' | 'right';
}

type DialogId = 'search' | 'keys';

/** What lies over the window. */
export class Overlays {
  menu: Menu | undefined = $state.raw();
  dialog: DialogId | undefined = $state();
  /** Gives the paths of the rows being dragged. */
  draggedPaths: (() => Promise<string[]>) | undefined;

  get isOpen(): boolean {
    return this.menu !== undefined || this.dialog !== undefined;
  }

  showDialog(dialog: DialogId): void {
    this.dialog = dialog;
  }

  showMenu(label: string, items: MenuItem[], at: Point): void {
    this.menu = { label, items, at, corner: 'left' };
  }

  showMenuBelow(button: Element, label: string, items: MenuItem[]): void {
    const { right, bottom } = button.getBoundingClientRect();
    this.menu = { label, items, at: { x: right, y: bottom }, corner: 'right' };
  }

  close(): void {
    this.menu = undefined;
    this.dialog = undefined;
  }
}
