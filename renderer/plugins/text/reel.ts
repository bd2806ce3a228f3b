import { clamp } from '../../../shared/clamp.ts';
import type { TextPlace } from '../../../shared/text-viewer/calls.ts';
import { offsetAtHeight, rectOfCharacter } from './characters.ts';

/** Text is loaded this many screens ahead, and dropped when it is twice as far. */
const MARGIN_SCREENS = 4;
/** A file of no more chunks than this is held whole. */
const WHOLE_CHUNKS = 8;
/** A selection holds its chunks on the page, up to this many. */
const MAX_HELD_CHUNKS = 128;

export interface ReelParts {
  scroller: HTMLElement;
  /** The scroller's only child. */
  sheet: HTMLElement;
  chunkCount: number;
  /** Nothing after a failure. */
  read: (chunk: number) => Promise<string | undefined>;
  /** Chunks have come or gone. */
  onchange: () => void;
}

/** Shares of the whole file, from 0 to 1. */
export interface Extent {
  /** Of the way that the view can travel. */
  position: number;
  visible: number;
}

/**
 * Keeps the chunks around the view in a scroller, a block for each. The browser does the scrolling, and its scroll
 * anchoring holds the text still while chunks come and go above it.
 */
export class Reel {
  readonly #parts: ReelParts;
  #blocks: HTMLElement[] = [];
  #first = 0;
  /** Work that finds this changed after a wait has been overtaken. */
  #turn = 0;
  #isBusy = false;

  constructor(parts: ReelParts) {
    this.#parts = parts;
  }

  /** In order, from `firstChunk`. */
  get texts(): Text[] {
    return this.#blocks.map((block) => block.firstChild as Text);
  }

  get firstChunk(): number {
    return this.#first;
  }

  get isWhole(): boolean {
    return this.#blocks.length === this.#parts.chunkCount;
  }

  /** The first character in view. */
  get place(): TextPlace {
    const { top } = this.#parts.scroller.getBoundingClientRect();
    const at = this.#blockAt(top);
    const text = this.texts[at];
    return { chunk: this.#first + at, offset: text ? offsetAtHeight(text, top) : 0 };
  }

  get extent(): Extent {
    const { scroller, chunkCount } = this.#parts;
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    if (this.#blocks.length === 0) return { position: 0, visible: 1 };
    if (this.isWhole)
      return {
        position: scrollTop / Math.max(1, scrollHeight - clientHeight),
        visible: clientHeight / scrollHeight,
      };
    const { top } = scroller.getBoundingClientRect();
    const [start, end] = [this.#chunksAbove(top), this.#chunksAbove(top + clientHeight)];
    return { position: start / (chunkCount - (end - start)), visible: (end - start) / chunkCount };
  }

  /** Puts a place at the top of the view. */
  show({ chunk, offset }: TextPlace): Promise<void> {
    const { scroller } = this.#parts;
    return this.#goTo(chunk, (block) => {
      if (chunk === 0 && offset === 0) scroller.scrollTop = 0;
      else this.#scrollTo(rectOfCharacter(block.firstChild as Text, offset).top);
    });
  }

  /** Moves only if the place is out of view. */
  reveal({ chunk, offset }: TextPlace): Promise<void> {
    const { scroller } = this.#parts;
    return this.#goTo(chunk, (block) => {
      const { top, bottom, left } = rectOfCharacter(block.firstChild as Text, offset);
      const view = scroller.getBoundingClientRect();
      if (top < view.top || bottom > view.top + scroller.clientHeight) this.#scrollTo(top - view.height / 3);
      if (left < view.left || left > view.right - view.width / 8)
        scroller.scrollLeft += left - view.left - view.width / 2;
    });
  }

  /** The reverse of `extent.position`. */
  seek(position: number): Promise<void> {
    const { scroller, chunkCount } = this.#parts;
    const chunk = Math.min(chunkCount - 1, Math.floor(position * chunkCount));
    return this.#goTo(chunk, (block) => {
      const { top, height } = block.getBoundingClientRect();
      if (this.isWhole || position % 1 === 0)
        scroller.scrollTop = position * (scroller.scrollHeight - scroller.clientHeight);
      else this.#scrollTo(top + (position * chunkCount - chunk) * height - position * scroller.clientHeight);
    });
  }

  /** For when the view has moved. */
  async follow(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    if (await this.#fill(this.#turn)) this.#isBusy = false;
  }

  close(): void {
    this.#turn++;
    this.#isBusy = true;
  }

  async #goTo(chunk: number, align: (block: HTMLElement) => void): Promise<void> {
    const turn = ++this.#turn;
    this.#isBusy = true;
    if (!this.#blocks[chunk - this.#first]) {
      const chunks = [chunk - 1, chunk, chunk + 1].filter(
        (each) => each >= 0 && each < this.#parts.chunkCount,
      );
      const blocks = await Promise.all(chunks.map((each) => this.#load(each)));
      if (turn !== this.#turn || !blocks.every((block) => block !== undefined)) return;
      [this.#first, this.#blocks] = [chunks[0]!, blocks];
      this.#parts.sheet.replaceChildren(...blocks);
      this.#parts.onchange();
    }
    const block = this.#blocks[chunk - this.#first]!;
    const { scroller } = this.#parts;
    align(block);
    // Until more is loaded, there may be too little text to scroll that far.
    const isCramped = scroller.scrollTop + scroller.clientHeight + 1 >= scroller.scrollHeight;
    if (!(await this.#fill(turn))) return;
    if (isCramped && block.isConnected) align(block);
    this.#isBusy = false;
  }

  /** False if it was overtaken, or could not read. */
  async #fill(turn: number): Promise<boolean> {
    for (let chunk = this.#wanted(); chunk !== undefined; chunk = this.#wanted()) {
      const block = await this.#load(chunk);
      if (turn !== this.#turn || !block) return false;
      this.#holdingStill(() => {
        if (chunk < this.#first) {
          this.#first = chunk;
          this.#blocks.unshift(block);
          this.#parts.sheet.prepend(block);
        } else {
          this.#blocks.push(block);
          this.#parts.sheet.append(block);
        }
        this.#trim();
      });
      this.#parts.onchange();
    }
    return true;
  }

  #wanted(): number | undefined {
    const { scroller, chunkCount } = this.#parts;
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    const marginPx = chunkCount <= WHOLE_CHUNKS ? Infinity : MARGIN_SCREENS * clientHeight;
    const next = this.#first + this.#blocks.length;
    if (clientHeight === 0) return undefined;
    if (next < chunkCount && scrollHeight - scrollTop - clientHeight < marginPx) return next;
    return this.#first > 0 && scrollTop < marginPx ? this.#first - 1 : undefined;
  }

  #trim(): void {
    const { scroller, chunkCount } = this.#parts;
    if (chunkCount <= WHOLE_CHUNKS) return;
    const view = scroller.getBoundingClientRect();
    const farPx = 2 * MARGIN_SCREENS * view.height;
    const selection = this.#blocks.length > MAX_HELD_CHUNKS ? undefined : getSelection();
    const isPartSelected = selection?.type === 'Range' && selection.anchorNode !== this.#parts.sheet;
    const isKept = (block: HTMLElement): boolean => {
      const { top, bottom } = block.getBoundingClientRect();
      return (
        (bottom > view.top - farPx && top < view.bottom + farPx) ||
        (isPartSelected && selection.containsNode(block, true))
      );
    };
    const kept = this.#blocks.map(isKept);
    const [start, end] = [kept.indexOf(true), kept.lastIndexOf(true) + 1];
    for (const block of [...this.#blocks.splice(end), ...this.#blocks.splice(0, start)]) block.remove();
    this.#first += start;
  }

  /** The browser does not anchor a view that is at the very top. */
  #holdingStill(change: () => void): void {
    const { scroller } = this.#parts;
    const block = this.#blocks[this.#blockAt(scroller.getBoundingClientRect().top)]!;
    const before = block.getBoundingClientRect().top;
    change();
    const movedPx = block.getBoundingClientRect().top - before;
    if (Math.abs(movedPx) >= 1) scroller.scrollTop += movedPx;
  }

  async #load(chunk: number): Promise<HTMLElement | undefined> {
    const text = await this.#parts.read(chunk);
    if (text === undefined) return undefined;
    const block = document.createElement('div');
    block.append(new Text(text));
    block.classList.toggle('endless', this.#parts.chunkCount > WHOLE_CHUNKS && !text.includes('\n'));
    return block;
  }

  #scrollTo(y: number): void {
    const { scroller } = this.#parts;
    scroller.scrollTop += y - scroller.getBoundingClientRect().top;
  }

  #blockAt(y: number): number {
    return Math.max(
      0,
      this.#blocks.findLastIndex((block) => block.getBoundingClientRect().top <= y),
    );
  }

  #chunksAbove(y: number): number {
    const at = this.#blockAt(y);
    const { top, height } = this.#blocks[at]!.getBoundingClientRect();
    return this.#first + at + clamp((y - top) / Math.max(1, height), 0, 1);
  }
}
